// What programs can rely on. `npm run api` writes it: see docs/api-promise.md.
import * as angular_core from '@angular/core';
import * as angular_forms from '@angular/forms';
import * as lit from 'lit';
import * as react from 'react';
import * as svelte_elements from 'svelte/elements';
import * as vue from 'vue';

export { sash_ui as 'sash-ui' };
declare namespace sash_ui {
    export type { Action };
    export type { Anchor };
    export type { AnchoredHostOptions };
    export { AnchoredOverlay };
    export type { AttributeOptions };
    export type { AttributeValue };
    export type { Behaviour };
    export type { BoundActions };
    export type { ButtonType };
    export type { ButtonVariant };
    export type { Channel };
    export type { ClosedBy };
    export type { Component };
    export type { Condition };
    export type { Consumer };
    export { Container };
    export type { DefineOptions };
    export type { DialogContent };
    export type { DialogFrame };
    export type { DialogHost };
    export type { DialogOptions };
    export { DialogRef };
    export type { DialogResult };
    export { DialogService };
    export type { DialogSize };
    export type { DialogState };
    export type { DisabledDates };
    export type { DrawerHostOptions };
    export type { DrawerPlacement };
    export type { ElementClass };
    export type { ElementLoader };
    export type { Field };
    export type { FieldErrors };
    export type { FieldGroup };
    export type { FieldOption };
    export type { FieldOptions };
    export type { FieldState };
    export type { FieldType };
    export type { FieldTypeMap };
    export { FieldTypes };
    export type { FileRejection };
    export { FormControl };
    export type { FormEditEvent };
    export type { FormSubmitEvent };
    export type { FormValidator };
    export type { FormValue };
    export type { FormValues };
    export type { Guard };
    export type { Injectable };
    export type { InputType };
    export type { Key };
    export type { Layer };
    export type { LayerOptions };
    export type { Lifetime };
    export type { Mark };
    export type { Marks };
    export type { MenuItemType };
    export type { MenuSelectEvent };
    export type { MenuTrigger };
    export type { MessageOptions };
    export type { ModelOf };
    export type { NavItem };
    export type { NavigateOptions };
    export { NotFoundError };
    export type { NumberFormat };
    export type { OptionCollection };
    export type { OptionData };
    export type { OptionFilter };
    export type { OptionRenderer };
    export type { OptionSource };
    export type { Orientation };
    export { Overlay };
    export type { Params };
    export type { Patch };
    export type { PathOptions };
    export type { Placement };
    export type { PluralForms };
    export type { Point };
    export type { PopoverTrigger };
    export { Popup };
    export type { PromptOptions };
    export type { Provider };
    export type { RenderHost };
    export type { ResultOf };
    export type { Route };
    export type { RouteConfig };
    export type { RouteMeta };
    export { Router };
    export type { RouterOptions };
    export type { Routes };
    export type { Rule };
    export { SashButton };
    export { SashCalendar };
    export { SashCheckbox };
    export { SashCheckboxGroup };
    export { SashCombobox };
    export { SashCompose };
    export { SashDatePicker };
    export { SashDialog };
    export { SashDrawer };
    export { SashElement };
    export { SashFileInput };
    export { SashFocusTrap };
    export { SashForm };
    export { SashInput };
    export { SashMenu };
    export { SashMenuItem };
    export { SashNumberInput };
    export { SashOption };
    export { SashOptionGroup };
    export { SashOutlet };
    export { SashPopover };
    export { SashRadio };
    export { SashRadioGroup };
    export { SashSelect };
    export { SashSlider };
    export { SashSwitch };
    export { SashTab };
    export { SashTabPanel };
    export { SashTabs };
    export { SashTextarea };
    export { SashTimeInput };
    export { SashToast };
    export { SashTooltip };
    export { SashWindow };
    export type { SelectedOptions };
    export type { ShowOptions };
    export type { Size };
    export type { Slice };
    export type { SlotContent };
    export type { Store };
    export type { Strings };
    export type { TabActivation };
    export type { TabChangeEvent };
    export type { TabCloseEvent };
    export type { TabsRouter };
    export type { ToastAction };
    export type { ToastContent };
    export type { ToastHostOptions };
    export type { ToastOptions };
    export type { ToastOutcome };
    export type { ToastPlacement };
    export type { ToastPromiseOptions };
    export type { ToastVariant };
    export type { Token };
    export type { Validator };
    export { ValueControl };
    export type { VariantOptions };
    export type { Verdict };
    export type { ViewSource };
    export type { Weekday };
    export type { WindowHostOptions };
    export { allowInModals };
    export { asDrawer };
    export { asModal };
    export { asPopover };
    export { asToast };
    export { asTooltip };
    export { asWindow };
    export { attribute };
    export { channel };
    export { consume };
    export { createStore };
    export { define };
    export { defineAttribute };
    export { defineLazy };
    export { dialogs };
    export { inject };
    export { lockFields };
    export { plural };
    export { provide };
    export { registerFieldType };
    export { select };
    export { sharedStyles };
    export { toast };
    export { token };
    export { tokens };
    export { translate };
    export { variant };
    export { watchRoot };
}

export { sash_ui_angular as 'sash-ui/angular.js' };
declare namespace sash_ui_angular {
    export { SashValueAccessor };
}

export { sash_ui_define_all as 'sash-ui/define/all.js' };
declare namespace sash_ui_define_all {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-button': SashButton;
            'sash-calendar': SashCalendar;
            'sash-checkbox': SashCheckbox;
            'sash-checkbox-group': SashCheckboxGroup;
            'sash-combobox': SashCombobox;
            'sash-compose': SashCompose;
            'sash-date-picker': SashDatePicker;
            'sash-dialog': SashDialog;
            'sash-drawer': SashDrawer;
            'sash-file-input': SashFileInput;
            'sash-focus-trap': SashFocusTrap;
            'sash-form': SashForm;
            'sash-input': SashInput;
            'sash-menu': SashMenu;
            'sash-menu-item': SashMenuItem;
            'sash-number-input': SashNumberInput;
            'sash-option': SashOption;
            'sash-option-group': SashOptionGroup;
            'sash-outlet': SashOutlet;
            'sash-popover': SashPopover;
            'sash-radio': SashRadio;
            'sash-radio-group': SashRadioGroup;
            'sash-select': SashSelect;
            'sash-slider': SashSlider;
            'sash-switch': SashSwitch;
            'sash-tab': SashTab;
            'sash-tab-panel': SashTabPanel;
            'sash-tabs': SashTabs;
            'sash-textarea': SashTextarea;
            'sash-time-input': SashTimeInput;
            'sash-toast': SashToast;
            'sash-tooltip': SashTooltip;
            'sash-window': SashWindow;
        };
    }
}

export { sash_ui_define_button as 'sash-ui/define/button.js' };
declare namespace sash_ui_define_button {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-button': SashButton;
        };
    }
}

export { sash_ui_define_calendar as 'sash-ui/define/calendar.js' };
declare namespace sash_ui_define_calendar {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-calendar': SashCalendar;
        };
    }
}

export { sash_ui_define_checkbox_group as 'sash-ui/define/checkbox-group.js' };
declare namespace sash_ui_define_checkbox_group {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-checkbox-group': SashCheckboxGroup;
        };
    }
}

export { sash_ui_define_checkbox as 'sash-ui/define/checkbox.js' };
declare namespace sash_ui_define_checkbox {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-checkbox': SashCheckbox;
        };
    }
}

export { sash_ui_define_combobox as 'sash-ui/define/combobox.js' };
declare namespace sash_ui_define_combobox {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-combobox': SashCombobox;
            'sash-option': SashOption;
            'sash-option-group': SashOptionGroup;
        };
    }
}

export { sash_ui_define_compose as 'sash-ui/define/compose.js' };
declare namespace sash_ui_define_compose {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-compose': SashCompose;
        };
    }
}

export { sash_ui_define_date_picker as 'sash-ui/define/date-picker.js' };
declare namespace sash_ui_define_date_picker {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-date-picker': SashDatePicker;
        };
    }
}

export { sash_ui_define_dialog as 'sash-ui/define/dialog.js' };
declare namespace sash_ui_define_dialog {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-dialog': SashDialog;
        };
    }
}

export { sash_ui_define_drawer as 'sash-ui/define/drawer.js' };
declare namespace sash_ui_define_drawer {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-drawer': SashDrawer;
        };
    }
}

export { sash_ui_define_file_input as 'sash-ui/define/file-input.js' };
declare namespace sash_ui_define_file_input {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-file-input': SashFileInput;
        };
    }
}

export { sash_ui_define_focus_trap as 'sash-ui/define/focus-trap.js' };
declare namespace sash_ui_define_focus_trap {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-focus-trap': SashFocusTrap;
        };
    }
}

export { sash_ui_define_form as 'sash-ui/define/form.js' };
declare namespace sash_ui_define_form {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-button': SashButton;
            'sash-form': SashForm;
        };
    }
}

export { sash_ui_define_input as 'sash-ui/define/input.js' };
declare namespace sash_ui_define_input {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-input': SashInput;
        };
    }
}

export { sash_ui_define_menu_item as 'sash-ui/define/menu-item.js' };
declare namespace sash_ui_define_menu_item {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-menu-item': SashMenuItem;
        };
    }
}

export { sash_ui_define_menu as 'sash-ui/define/menu.js' };
declare namespace sash_ui_define_menu {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-menu': SashMenu;
            'sash-menu-item': SashMenuItem;
        };
    }
}

export { sash_ui_define_number_input as 'sash-ui/define/number-input.js' };
declare namespace sash_ui_define_number_input {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-number-input': SashNumberInput;
        };
    }
}

export { sash_ui_define_option_group as 'sash-ui/define/option-group.js' };
declare namespace sash_ui_define_option_group {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-option-group': SashOptionGroup;
        };
    }
}

export { sash_ui_define_option as 'sash-ui/define/option.js' };
declare namespace sash_ui_define_option {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-option': SashOption;
        };
    }
}

export { sash_ui_define_outlet as 'sash-ui/define/outlet.js' };
declare namespace sash_ui_define_outlet {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-outlet': SashOutlet;
        };
    }
}

export { sash_ui_define_popover as 'sash-ui/define/popover.js' };
declare namespace sash_ui_define_popover {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-popover': SashPopover;
        };
    }
}

export { sash_ui_define_radio_group as 'sash-ui/define/radio-group.js' };
declare namespace sash_ui_define_radio_group {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-radio-group': SashRadioGroup;
        };
    }
}

export { sash_ui_define_radio as 'sash-ui/define/radio.js' };
declare namespace sash_ui_define_radio {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-radio': SashRadio;
        };
    }
}

export { sash_ui_define_select as 'sash-ui/define/select.js' };
declare namespace sash_ui_define_select {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-option': SashOption;
            'sash-option-group': SashOptionGroup;
            'sash-select': SashSelect;
        };
    }
}

export { sash_ui_define_slider as 'sash-ui/define/slider.js' };
declare namespace sash_ui_define_slider {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-slider': SashSlider;
        };
    }
}

export { sash_ui_define_switch as 'sash-ui/define/switch.js' };
declare namespace sash_ui_define_switch {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-switch': SashSwitch;
        };
    }
}

export { sash_ui_define_tab_panel as 'sash-ui/define/tab-panel.js' };
declare namespace sash_ui_define_tab_panel {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-tab-panel': SashTabPanel;
        };
    }
}

export { sash_ui_define_tab as 'sash-ui/define/tab.js' };
declare namespace sash_ui_define_tab {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-tab': SashTab;
        };
    }
}

export { sash_ui_define_tabs as 'sash-ui/define/tabs.js' };
declare namespace sash_ui_define_tabs {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-tab': SashTab;
            'sash-tab-panel': SashTabPanel;
            'sash-tabs': SashTabs;
        };
    }
}

export { sash_ui_define_textarea as 'sash-ui/define/textarea.js' };
declare namespace sash_ui_define_textarea {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-textarea': SashTextarea;
        };
    }
}

export { sash_ui_define_time_input as 'sash-ui/define/time-input.js' };
declare namespace sash_ui_define_time_input {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-time-input': SashTimeInput;
        };
    }
}

export { sash_ui_define_toast as 'sash-ui/define/toast.js' };
declare namespace sash_ui_define_toast {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-toast': SashToast;
        };
    }
}

export { sash_ui_define_tooltip as 'sash-ui/define/tooltip.js' };
declare namespace sash_ui_define_tooltip {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-tooltip': SashTooltip;
        };
    }
}

export { sash_ui_define_window as 'sash-ui/define/window.js' };
declare namespace sash_ui_define_window {
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-window': SashWindow;
        };
    }
}

export { sash_ui_di as 'sash-ui/di.js' };
declare namespace sash_ui_di {
    export type { Consumer };
    export { Container };
    export type { Injectable };
    export type { Key };
    export type { Lifetime };
    export type { Provider };
    export type { Token };
    export { consume };
    export { inject };
    export { provide };
    export { token };
}

export { sash_ui_dialogs as 'sash-ui/dialogs.js' };
declare namespace sash_ui_dialogs {
    export type { AnchoredHostOptions };
    export type { DialogContent };
    export type { DialogFrame };
    export type { DialogHost };
    export type { DialogOptions };
    export { DialogRef };
    export type { DialogResult };
    export { DialogService };
    export type { DialogSize };
    export type { DialogState };
    export type { DrawerHostOptions };
    export type { MessageOptions };
    export type { ModelOf };
    export type { PromptOptions };
    export type { ResultOf };
    export type { ToastHostOptions };
    export type { WindowHostOptions };
    export { asDrawer };
    export { asModal };
    export { asPopover };
    export { asToast };
    export { asTooltip };
    export { asWindow };
    export { dialogs };
}

export { sash_ui_locales_ar as 'sash-ui/locales/ar.js' };
declare namespace sash_ui_locales_ar {
    export { strings as default };
}

export { sash_ui_locales_de as 'sash-ui/locales/de.js' };
declare namespace sash_ui_locales_de {
    export { sash_ui_locales_de_strings as default };
}

export { sash_ui_locales_es as 'sash-ui/locales/es.js' };
declare namespace sash_ui_locales_es {
    export { sash_ui_locales_es_strings as default };
}

export { sash_ui_locales_fr as 'sash-ui/locales/fr.js' };
declare namespace sash_ui_locales_fr {
    export { sash_ui_locales_fr_strings as default };
}

export { sash_ui_locales_he as 'sash-ui/locales/he.js' };
declare namespace sash_ui_locales_he {
    export { sash_ui_locales_he_strings as default };
}

export { sash_ui_locales_hi as 'sash-ui/locales/hi.js' };
declare namespace sash_ui_locales_hi {
    export { sash_ui_locales_hi_strings as default };
}

export { sash_ui_locales_it as 'sash-ui/locales/it.js' };
declare namespace sash_ui_locales_it {
    export { sash_ui_locales_it_strings as default };
}

export { sash_ui_locales_ja as 'sash-ui/locales/ja.js' };
declare namespace sash_ui_locales_ja {
    export { sash_ui_locales_ja_strings as default };
}

export { sash_ui_locales_ko as 'sash-ui/locales/ko.js' };
declare namespace sash_ui_locales_ko {
    export { sash_ui_locales_ko_strings as default };
}

export { sash_ui_locales_nl as 'sash-ui/locales/nl.js' };
declare namespace sash_ui_locales_nl {
    export { sash_ui_locales_nl_strings as default };
}

export { sash_ui_locales_pl as 'sash-ui/locales/pl.js' };
declare namespace sash_ui_locales_pl {
    export { sash_ui_locales_pl_strings as default };
}

export { sash_ui_locales_pt as 'sash-ui/locales/pt.js' };
declare namespace sash_ui_locales_pt {
    export { sash_ui_locales_pt_strings as default };
}

export { sash_ui_locales_ru as 'sash-ui/locales/ru.js' };
declare namespace sash_ui_locales_ru {
    export { sash_ui_locales_ru_strings as default };
}

export { sash_ui_locales_tr as 'sash-ui/locales/tr.js' };
declare namespace sash_ui_locales_tr {
    export { sash_ui_locales_tr_strings as default };
}

export { sash_ui_locales_zh as 'sash-ui/locales/zh.js' };
declare namespace sash_ui_locales_zh {
    export { sash_ui_locales_zh_strings as default };
}

export { sash_ui_react as 'sash-ui/react.js' };
declare namespace sash_ui_react {
    export { sash_ui_react_SashButton as SashButton };
    export type { SashButtonProps };
    export { sash_ui_react_SashCalendar as SashCalendar };
    export type { SashCalendarProps };
    export { sash_ui_react_SashCheckbox as SashCheckbox };
    export { sash_ui_react_SashCheckboxGroup as SashCheckboxGroup };
    export type { SashCheckboxGroupProps };
    export type { SashCheckboxProps };
    export { sash_ui_react_SashCombobox as SashCombobox };
    export type { SashComboboxProps };
    export { sash_ui_react_SashCompose as SashCompose };
    export type { SashComposeProps };
    export { sash_ui_react_SashDatePicker as SashDatePicker };
    export type { SashDatePickerProps };
    export { sash_ui_react_SashDialog as SashDialog };
    export type { SashDialogProps };
    export { sash_ui_react_SashDrawer as SashDrawer };
    export type { SashDrawerProps };
    export { sash_ui_react_SashFileInput as SashFileInput };
    export type { SashFileInputProps };
    export { sash_ui_react_SashFocusTrap as SashFocusTrap };
    export type { SashFocusTrapProps };
    export { sash_ui_react_SashForm as SashForm };
    export type { SashFormProps };
    export { sash_ui_react_SashInput as SashInput };
    export type { SashInputProps };
    export { sash_ui_react_SashMenu as SashMenu };
    export { sash_ui_react_SashMenuItem as SashMenuItem };
    export type { SashMenuItemProps };
    export type { SashMenuProps };
    export { sash_ui_react_SashNumberInput as SashNumberInput };
    export type { SashNumberInputProps };
    export { sash_ui_react_SashOption as SashOption };
    export { sash_ui_react_SashOptionGroup as SashOptionGroup };
    export type { SashOptionGroupProps };
    export type { SashOptionProps };
    export { sash_ui_react_SashOutlet as SashOutlet };
    export type { SashOutletProps };
    export { sash_ui_react_SashPopover as SashPopover };
    export type { SashPopoverProps };
    export { sash_ui_react_SashRadio as SashRadio };
    export { sash_ui_react_SashRadioGroup as SashRadioGroup };
    export type { SashRadioGroupProps };
    export type { SashRadioProps };
    export { sash_ui_react_SashSelect as SashSelect };
    export type { SashSelectProps };
    export { sash_ui_react_SashSlider as SashSlider };
    export type { SashSliderProps };
    export { sash_ui_react_SashSwitch as SashSwitch };
    export type { SashSwitchProps };
    export { sash_ui_react_SashTab as SashTab };
    export { sash_ui_react_SashTabPanel as SashTabPanel };
    export type { SashTabPanelProps };
    export type { SashTabProps };
    export { sash_ui_react_SashTabs as SashTabs };
    export type { SashTabsProps };
    export { sash_ui_react_SashTextarea as SashTextarea };
    export type { SashTextareaProps };
    export { sash_ui_react_SashTimeInput as SashTimeInput };
    export type { SashTimeInputProps };
    export { sash_ui_react_SashToast as SashToast };
    export type { SashToastProps };
    export { sash_ui_react_SashTooltip as SashTooltip };
    export type { SashTooltipProps };
    export { sash_ui_react_SashWindow as SashWindow };
    export type { SashWindowProps };
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-button': SashButton;
            'sash-calendar': SashCalendar;
            'sash-checkbox': SashCheckbox;
            'sash-checkbox-group': SashCheckboxGroup;
            'sash-combobox': SashCombobox;
            'sash-compose': SashCompose;
            'sash-date-picker': SashDatePicker;
            'sash-dialog': SashDialog;
            'sash-drawer': SashDrawer;
            'sash-file-input': SashFileInput;
            'sash-focus-trap': SashFocusTrap;
            'sash-form': SashForm;
            'sash-input': SashInput;
            'sash-menu': SashMenu;
            'sash-menu-item': SashMenuItem;
            'sash-number-input': SashNumberInput;
            'sash-option': SashOption;
            'sash-option-group': SashOptionGroup;
            'sash-outlet': SashOutlet;
            'sash-popover': SashPopover;
            'sash-radio': SashRadio;
            'sash-radio-group': SashRadioGroup;
            'sash-select': SashSelect;
            'sash-slider': SashSlider;
            'sash-switch': SashSwitch;
            'sash-tab': SashTab;
            'sash-tab-panel': SashTabPanel;
            'sash-tabs': SashTabs;
            'sash-textarea': SashTextarea;
            'sash-time-input': SashTimeInput;
            'sash-toast': SashToast;
            'sash-tooltip': SashTooltip;
            'sash-window': SashWindow;
        };
    }
}

export { sash_ui_router as 'sash-ui/router.js' };
declare namespace sash_ui_router {
    export type { Guard };
    export type { NavItem };
    export type { NavigateOptions };
    export { NotFoundError };
    export type { Params };
    export type { PathOptions };
    export type { Route };
    export type { RouteConfig };
    export type { RouteMeta };
    export { Router };
    export type { RouterOptions };
    export type { Routes };
    export { SashOutlet };
    export type { ViewSource };
}

export { sash_ui_store as 'sash-ui/store.js' };
declare namespace sash_ui_store {
    export type { Action };
    export type { BoundActions };
    export type { Channel };
    export type { Patch };
    export type { RenderHost };
    export type { Slice };
    export type { Store };
    export { channel };
    export { createStore };
    export { select };
}

export { sash_ui_testing as 'sash-ui/testing.js' };
declare namespace sash_ui_testing {
    export type { DialogAnswer };
    export { FakeDialogService };
    export type { OpenedDialog };
    export type { Providers };
    export type { StageOptions };
    export type { StageTemplate };
    export type { Staged };
    export type { Stub };
    export type { WaitOptions };
    export { cleanup };
    export { deepQuery };
    export { deepQueryAll };
    export { settle };
    export { stage };
    export { waitFor };
}

export { sash_ui_types_react as 'sash-ui/types/react.js' };
declare namespace sash_ui_types_react {
    export type { SashButtonOwn };
    export type { SashCalendarOwn };
    export type { SashCheckboxGroupOwn };
    export type { SashCheckboxOwn };
    export type { SashComboboxOwn };
    export type { SashComposeOwn };
    export type { SashDatePickerOwn };
    export type { SashDialogOwn };
    export type { SashDrawerOwn };
    export type { SashFileInputOwn };
    export type { SashFocusTrapOwn };
    export type { SashFormOwn };
    export type { SashInputOwn };
    export type { SashMenuItemOwn };
    export type { SashMenuOwn };
    export type { SashNumberInputOwn };
    export type { SashOptionGroupOwn };
    export type { SashOptionOwn };
    export type { SashOutletOwn };
    export type { SashPopoverOwn };
    export type { SashRadioGroupOwn };
    export type { SashRadioOwn };
    export type { SashSelectOwn };
    export type { SashSliderOwn };
    export type { SashSwitchOwn };
    export type { SashTabOwn };
    export type { SashTabPanelOwn };
    export type { SashTabsOwn };
    export type { SashTextareaOwn };
    export type { SashTimeInputOwn };
    export type { SashToastOwn };
    export type { SashTooltipOwn };
    export type { SashWindowOwn };
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-button': SashButton;
            'sash-calendar': SashCalendar;
            'sash-checkbox': SashCheckbox;
            'sash-checkbox-group': SashCheckboxGroup;
            'sash-combobox': SashCombobox;
            'sash-compose': SashCompose;
            'sash-date-picker': SashDatePicker;
            'sash-dialog': SashDialog;
            'sash-drawer': SashDrawer;
            'sash-file-input': SashFileInput;
            'sash-focus-trap': SashFocusTrap;
            'sash-form': SashForm;
            'sash-input': SashInput;
            'sash-menu': SashMenu;
            'sash-menu-item': SashMenuItem;
            'sash-number-input': SashNumberInput;
            'sash-option': SashOption;
            'sash-option-group': SashOptionGroup;
            'sash-outlet': SashOutlet;
            'sash-popover': SashPopover;
            'sash-radio': SashRadio;
            'sash-radio-group': SashRadioGroup;
            'sash-select': SashSelect;
            'sash-slider': SashSlider;
            'sash-switch': SashSwitch;
            'sash-tab': SashTab;
            'sash-tab-panel': SashTabPanel;
            'sash-tabs': SashTabs;
            'sash-textarea': SashTextarea;
            'sash-time-input': SashTimeInput;
            'sash-toast': SashToast;
            'sash-tooltip': SashTooltip;
            'sash-window': SashWindow;
        };
        'react.JSX.IntrinsicElements': {
            'sash-button': Over<TagProps<SashButton>, SashButtonOwn>;
            'sash-calendar': Over<TagProps<SashCalendar>, SashCalendarOwn>;
            'sash-checkbox': Over<TagProps<SashCheckbox>, SashCheckboxOwn>;
            'sash-checkbox-group': Over<TagProps<SashCheckboxGroup>, SashCheckboxGroupOwn>;
            'sash-combobox': Over<TagProps<SashCombobox>, SashComboboxOwn>;
            'sash-compose': Over<TagProps<SashCompose>, SashComposeOwn>;
            'sash-date-picker': Over<TagProps<SashDatePicker>, SashDatePickerOwn>;
            'sash-dialog': Over<TagProps<SashDialog>, SashDialogOwn>;
            'sash-drawer': Over<TagProps<SashDrawer>, SashDrawerOwn>;
            'sash-file-input': Over<TagProps<SashFileInput>, SashFileInputOwn>;
            'sash-focus-trap': Over<TagProps<SashFocusTrap>, SashFocusTrapOwn>;
            'sash-form': Over<TagProps<SashForm>, SashFormOwn>;
            'sash-input': Over<TagProps<SashInput>, SashInputOwn>;
            'sash-menu': Over<TagProps<SashMenu>, SashMenuOwn>;
            'sash-menu-item': Over<TagProps<SashMenuItem>, SashMenuItemOwn>;
            'sash-number-input': Over<TagProps<SashNumberInput>, SashNumberInputOwn>;
            'sash-option': Over<TagProps<SashOption>, SashOptionOwn>;
            'sash-option-group': Over<TagProps<SashOptionGroup>, SashOptionGroupOwn>;
            'sash-outlet': Over<TagProps<SashOutlet>, SashOutletOwn>;
            'sash-popover': Over<TagProps<SashPopover>, SashPopoverOwn>;
            'sash-radio': Over<TagProps<SashRadio>, SashRadioOwn>;
            'sash-radio-group': Over<TagProps<SashRadioGroup>, SashRadioGroupOwn>;
            'sash-select': Over<TagProps<SashSelect>, SashSelectOwn>;
            'sash-slider': Over<TagProps<SashSlider>, SashSliderOwn>;
            'sash-switch': Over<TagProps<SashSwitch>, SashSwitchOwn>;
            'sash-tab': Over<TagProps<SashTab>, SashTabOwn>;
            'sash-tab-panel': Over<TagProps<SashTabPanel>, SashTabPanelOwn>;
            'sash-tabs': Over<TagProps<SashTabs>, SashTabsOwn>;
            'sash-textarea': Over<TagProps<SashTextarea>, SashTextareaOwn>;
            'sash-time-input': Over<TagProps<SashTimeInput>, SashTimeInputOwn>;
            'sash-toast': Over<TagProps<SashToast>, SashToastOwn>;
            'sash-tooltip': Over<TagProps<SashTooltip>, SashTooltipOwn>;
            'sash-window': Over<TagProps<SashWindow>, SashWindowOwn>;
        };
    }
}

export { sash_ui_types_svelte as 'sash-ui/types/svelte.js' };
declare namespace sash_ui_types_svelte {
    export type { sash_ui_types_svelte_SashButtonOwn as SashButtonOwn };
    export type { sash_ui_types_svelte_SashCalendarOwn as SashCalendarOwn };
    export type { sash_ui_types_svelte_SashCheckboxGroupOwn as SashCheckboxGroupOwn };
    export type { sash_ui_types_svelte_SashCheckboxOwn as SashCheckboxOwn };
    export type { sash_ui_types_svelte_SashComboboxOwn as SashComboboxOwn };
    export type { sash_ui_types_svelte_SashComposeOwn as SashComposeOwn };
    export type { sash_ui_types_svelte_SashDatePickerOwn as SashDatePickerOwn };
    export type { sash_ui_types_svelte_SashDialogOwn as SashDialogOwn };
    export type { sash_ui_types_svelte_SashDrawerOwn as SashDrawerOwn };
    export type { sash_ui_types_svelte_SashFileInputOwn as SashFileInputOwn };
    export type { sash_ui_types_svelte_SashFocusTrapOwn as SashFocusTrapOwn };
    export type { sash_ui_types_svelte_SashFormOwn as SashFormOwn };
    export type { sash_ui_types_svelte_SashInputOwn as SashInputOwn };
    export type { sash_ui_types_svelte_SashMenuItemOwn as SashMenuItemOwn };
    export type { sash_ui_types_svelte_SashMenuOwn as SashMenuOwn };
    export type { sash_ui_types_svelte_SashNumberInputOwn as SashNumberInputOwn };
    export type { sash_ui_types_svelte_SashOptionGroupOwn as SashOptionGroupOwn };
    export type { sash_ui_types_svelte_SashOptionOwn as SashOptionOwn };
    export type { sash_ui_types_svelte_SashOutletOwn as SashOutletOwn };
    export type { sash_ui_types_svelte_SashPopoverOwn as SashPopoverOwn };
    export type { sash_ui_types_svelte_SashRadioGroupOwn as SashRadioGroupOwn };
    export type { sash_ui_types_svelte_SashRadioOwn as SashRadioOwn };
    export type { sash_ui_types_svelte_SashSelectOwn as SashSelectOwn };
    export type { sash_ui_types_svelte_SashSliderOwn as SashSliderOwn };
    export type { sash_ui_types_svelte_SashSwitchOwn as SashSwitchOwn };
    export type { sash_ui_types_svelte_SashTabOwn as SashTabOwn };
    export type { sash_ui_types_svelte_SashTabPanelOwn as SashTabPanelOwn };
    export type { sash_ui_types_svelte_SashTabsOwn as SashTabsOwn };
    export type { sash_ui_types_svelte_SashTextareaOwn as SashTextareaOwn };
    export type { sash_ui_types_svelte_SashTimeInputOwn as SashTimeInputOwn };
    export type { sash_ui_types_svelte_SashToastOwn as SashToastOwn };
    export type { sash_ui_types_svelte_SashTooltipOwn as SashTooltipOwn };
    export type { sash_ui_types_svelte_SashWindowOwn as SashWindowOwn };
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-button': SashButton;
            'sash-calendar': SashCalendar;
            'sash-checkbox': SashCheckbox;
            'sash-checkbox-group': SashCheckboxGroup;
            'sash-combobox': SashCombobox;
            'sash-compose': SashCompose;
            'sash-date-picker': SashDatePicker;
            'sash-dialog': SashDialog;
            'sash-drawer': SashDrawer;
            'sash-file-input': SashFileInput;
            'sash-focus-trap': SashFocusTrap;
            'sash-form': SashForm;
            'sash-input': SashInput;
            'sash-menu': SashMenu;
            'sash-menu-item': SashMenuItem;
            'sash-number-input': SashNumberInput;
            'sash-option': SashOption;
            'sash-option-group': SashOptionGroup;
            'sash-outlet': SashOutlet;
            'sash-popover': SashPopover;
            'sash-radio': SashRadio;
            'sash-radio-group': SashRadioGroup;
            'sash-select': SashSelect;
            'sash-slider': SashSlider;
            'sash-switch': SashSwitch;
            'sash-tab': SashTab;
            'sash-tab-panel': SashTabPanel;
            'sash-tabs': SashTabs;
            'sash-textarea': SashTextarea;
            'sash-time-input': SashTimeInput;
            'sash-toast': SashToast;
            'sash-tooltip': SashTooltip;
            'sash-window': SashWindow;
        };
        'svelte/elements.SvelteHTMLElements': {
            'sash-button': Over<svelte_elements.HTMLAttributes<SashButton>, sash_ui_types_svelte_SashButtonOwn>;
            'sash-calendar': Over<svelte_elements.HTMLAttributes<SashCalendar>, sash_ui_types_svelte_SashCalendarOwn>;
            'sash-checkbox': Over<svelte_elements.HTMLAttributes<SashCheckbox>, sash_ui_types_svelte_SashCheckboxOwn>;
            'sash-checkbox-group': Over<svelte_elements.HTMLAttributes<SashCheckboxGroup>, sash_ui_types_svelte_SashCheckboxGroupOwn>;
            'sash-combobox': Over<svelte_elements.HTMLAttributes<SashCombobox>, sash_ui_types_svelte_SashComboboxOwn>;
            'sash-compose': Over<svelte_elements.HTMLAttributes<SashCompose>, sash_ui_types_svelte_SashComposeOwn>;
            'sash-date-picker': Over<svelte_elements.HTMLAttributes<SashDatePicker>, sash_ui_types_svelte_SashDatePickerOwn>;
            'sash-dialog': Over<svelte_elements.HTMLAttributes<SashDialog>, sash_ui_types_svelte_SashDialogOwn>;
            'sash-drawer': Over<svelte_elements.HTMLAttributes<SashDrawer>, sash_ui_types_svelte_SashDrawerOwn>;
            'sash-file-input': Over<svelte_elements.HTMLAttributes<SashFileInput>, sash_ui_types_svelte_SashFileInputOwn>;
            'sash-focus-trap': Over<svelte_elements.HTMLAttributes<SashFocusTrap>, sash_ui_types_svelte_SashFocusTrapOwn>;
            'sash-form': Over<svelte_elements.HTMLAttributes<SashForm>, sash_ui_types_svelte_SashFormOwn>;
            'sash-input': Over<svelte_elements.HTMLAttributes<SashInput>, sash_ui_types_svelte_SashInputOwn>;
            'sash-menu': Over<svelte_elements.HTMLAttributes<SashMenu>, sash_ui_types_svelte_SashMenuOwn>;
            'sash-menu-item': Over<svelte_elements.HTMLAttributes<SashMenuItem>, sash_ui_types_svelte_SashMenuItemOwn>;
            'sash-number-input': Over<svelte_elements.HTMLAttributes<SashNumberInput>, sash_ui_types_svelte_SashNumberInputOwn>;
            'sash-option': Over<svelte_elements.HTMLAttributes<SashOption>, sash_ui_types_svelte_SashOptionOwn>;
            'sash-option-group': Over<svelte_elements.HTMLAttributes<SashOptionGroup>, sash_ui_types_svelte_SashOptionGroupOwn>;
            'sash-outlet': Over<svelte_elements.HTMLAttributes<SashOutlet>, sash_ui_types_svelte_SashOutletOwn>;
            'sash-popover': Over<svelte_elements.HTMLAttributes<SashPopover>, sash_ui_types_svelte_SashPopoverOwn>;
            'sash-radio': Over<svelte_elements.HTMLAttributes<SashRadio>, sash_ui_types_svelte_SashRadioOwn>;
            'sash-radio-group': Over<svelte_elements.HTMLAttributes<SashRadioGroup>, sash_ui_types_svelte_SashRadioGroupOwn>;
            'sash-select': Over<svelte_elements.HTMLAttributes<SashSelect>, sash_ui_types_svelte_SashSelectOwn>;
            'sash-slider': Over<svelte_elements.HTMLAttributes<SashSlider>, sash_ui_types_svelte_SashSliderOwn>;
            'sash-switch': Over<svelte_elements.HTMLAttributes<SashSwitch>, sash_ui_types_svelte_SashSwitchOwn>;
            'sash-tab': Over<svelte_elements.HTMLAttributes<SashTab>, sash_ui_types_svelte_SashTabOwn>;
            'sash-tab-panel': Over<svelte_elements.HTMLAttributes<SashTabPanel>, sash_ui_types_svelte_SashTabPanelOwn>;
            'sash-tabs': Over<svelte_elements.HTMLAttributes<SashTabs>, sash_ui_types_svelte_SashTabsOwn>;
            'sash-textarea': Over<svelte_elements.HTMLAttributes<SashTextarea>, sash_ui_types_svelte_SashTextareaOwn>;
            'sash-time-input': Over<svelte_elements.HTMLAttributes<SashTimeInput>, sash_ui_types_svelte_SashTimeInputOwn>;
            'sash-toast': Over<svelte_elements.HTMLAttributes<SashToast>, sash_ui_types_svelte_SashToastOwn>;
            'sash-tooltip': Over<svelte_elements.HTMLAttributes<SashTooltip>, sash_ui_types_svelte_SashTooltipOwn>;
            'sash-window': Over<svelte_elements.HTMLAttributes<SashWindow>, sash_ui_types_svelte_SashWindowOwn>;
        };
    }
}

export { sash_ui_types_vue as 'sash-ui/types/vue.js' };
declare namespace sash_ui_types_vue {
    export type { Globals };
    export type { KnownFlags };
    export type { Model };
    export type { sash_ui_types_vue_SashButtonOwn as SashButtonOwn };
    export type { sash_ui_types_vue_SashCalendarOwn as SashCalendarOwn };
    export type { sash_ui_types_vue_SashCheckboxGroupOwn as SashCheckboxGroupOwn };
    export type { sash_ui_types_vue_SashCheckboxOwn as SashCheckboxOwn };
    export type { sash_ui_types_vue_SashComboboxOwn as SashComboboxOwn };
    export type { sash_ui_types_vue_SashComposeOwn as SashComposeOwn };
    export type { sash_ui_types_vue_SashDatePickerOwn as SashDatePickerOwn };
    export type { sash_ui_types_vue_SashDialogOwn as SashDialogOwn };
    export type { sash_ui_types_vue_SashDrawerOwn as SashDrawerOwn };
    export type { sash_ui_types_vue_SashFileInputOwn as SashFileInputOwn };
    export type { sash_ui_types_vue_SashFocusTrapOwn as SashFocusTrapOwn };
    export type { sash_ui_types_vue_SashFormOwn as SashFormOwn };
    export type { sash_ui_types_vue_SashInputOwn as SashInputOwn };
    export type { sash_ui_types_vue_SashMenuItemOwn as SashMenuItemOwn };
    export type { sash_ui_types_vue_SashMenuOwn as SashMenuOwn };
    export type { sash_ui_types_vue_SashNumberInputOwn as SashNumberInputOwn };
    export type { sash_ui_types_vue_SashOptionGroupOwn as SashOptionGroupOwn };
    export type { sash_ui_types_vue_SashOptionOwn as SashOptionOwn };
    export type { sash_ui_types_vue_SashOutletOwn as SashOutletOwn };
    export type { sash_ui_types_vue_SashPopoverOwn as SashPopoverOwn };
    export type { sash_ui_types_vue_SashRadioGroupOwn as SashRadioGroupOwn };
    export type { sash_ui_types_vue_SashRadioOwn as SashRadioOwn };
    export type { sash_ui_types_vue_SashSelectOwn as SashSelectOwn };
    export type { sash_ui_types_vue_SashSliderOwn as SashSliderOwn };
    export type { sash_ui_types_vue_SashSwitchOwn as SashSwitchOwn };
    export type { sash_ui_types_vue_SashTabOwn as SashTabOwn };
    export type { sash_ui_types_vue_SashTabPanelOwn as SashTabPanelOwn };
    export type { sash_ui_types_vue_SashTabsOwn as SashTabsOwn };
    export type { sash_ui_types_vue_SashTextareaOwn as SashTextareaOwn };
    export type { sash_ui_types_vue_SashTimeInputOwn as SashTimeInputOwn };
    export type { sash_ui_types_vue_SashToastOwn as SashToastOwn };
    export type { sash_ui_types_vue_SashTooltipOwn as SashTooltipOwn };
    export type { sash_ui_types_vue_SashWindowOwn as SashWindowOwn };
    export type { Tag };
    export interface $augments {
        'global.HTMLElementTagNameMap': {
            'sash-button': SashButton;
            'sash-calendar': SashCalendar;
            'sash-checkbox': SashCheckbox;
            'sash-checkbox-group': SashCheckboxGroup;
            'sash-combobox': SashCombobox;
            'sash-compose': SashCompose;
            'sash-date-picker': SashDatePicker;
            'sash-dialog': SashDialog;
            'sash-drawer': SashDrawer;
            'sash-file-input': SashFileInput;
            'sash-focus-trap': SashFocusTrap;
            'sash-form': SashForm;
            'sash-input': SashInput;
            'sash-menu': SashMenu;
            'sash-menu-item': SashMenuItem;
            'sash-number-input': SashNumberInput;
            'sash-option': SashOption;
            'sash-option-group': SashOptionGroup;
            'sash-outlet': SashOutlet;
            'sash-popover': SashPopover;
            'sash-radio': SashRadio;
            'sash-radio-group': SashRadioGroup;
            'sash-select': SashSelect;
            'sash-slider': SashSlider;
            'sash-switch': SashSwitch;
            'sash-tab': SashTab;
            'sash-tab-panel': SashTabPanel;
            'sash-tabs': SashTabs;
            'sash-textarea': SashTextarea;
            'sash-time-input': SashTimeInput;
            'sash-toast': SashToast;
            'sash-tooltip': SashTooltip;
            'sash-window': SashWindow;
        };
        'vue.GlobalComponents': {
            'sash-button': Tag<SashButton, sash_ui_types_vue_SashButtonOwn>;
            'sash-calendar': Tag<SashCalendar, sash_ui_types_vue_SashCalendarOwn & Model & {
                type?: SashCalendar['type'];
            }>;
            'sash-checkbox': Tag<SashCheckbox, sash_ui_types_vue_SashCheckboxOwn & Model & {
                type?: SashCheckbox['type'];
            }>;
            'sash-checkbox-group': Tag<SashCheckboxGroup, sash_ui_types_vue_SashCheckboxGroupOwn & Model>;
            'sash-combobox': Tag<SashCombobox, sash_ui_types_vue_SashComboboxOwn & Model & {
                type?: SashCombobox['type'];
            }>;
            'sash-compose': Tag<SashCompose, sash_ui_types_vue_SashComposeOwn>;
            'sash-date-picker': Tag<SashDatePicker, sash_ui_types_vue_SashDatePickerOwn & Model & {
                type?: SashDatePicker['type'];
            }>;
            'sash-dialog': Tag<SashDialog, sash_ui_types_vue_SashDialogOwn>;
            'sash-drawer': Tag<SashDrawer, sash_ui_types_vue_SashDrawerOwn>;
            'sash-file-input': Tag<SashFileInput, sash_ui_types_vue_SashFileInputOwn & Model & {
                type?: SashFileInput['type'];
            }>;
            'sash-focus-trap': Tag<SashFocusTrap, sash_ui_types_vue_SashFocusTrapOwn>;
            'sash-form': Tag<SashForm, sash_ui_types_vue_SashFormOwn & Model>;
            'sash-input': Tag<SashInput, sash_ui_types_vue_SashInputOwn & Model>;
            'sash-menu': Tag<SashMenu, sash_ui_types_vue_SashMenuOwn>;
            'sash-menu-item': Tag<SashMenuItem, sash_ui_types_vue_SashMenuItemOwn>;
            'sash-number-input': Tag<SashNumberInput, sash_ui_types_vue_SashNumberInputOwn & Model & {
                type?: SashNumberInput['type'];
            }>;
            'sash-option': Tag<SashOption, sash_ui_types_vue_SashOptionOwn>;
            'sash-option-group': Tag<SashOptionGroup, sash_ui_types_vue_SashOptionGroupOwn>;
            'sash-outlet': Tag<SashOutlet, sash_ui_types_vue_SashOutletOwn>;
            'sash-popover': Tag<SashPopover, sash_ui_types_vue_SashPopoverOwn>;
            'sash-radio': Tag<SashRadio, sash_ui_types_vue_SashRadioOwn & Model & {
                type?: SashRadio['type'];
            }>;
            'sash-radio-group': Tag<SashRadioGroup, sash_ui_types_vue_SashRadioGroupOwn & Model>;
            'sash-select': Tag<SashSelect, sash_ui_types_vue_SashSelectOwn & Model & {
                type?: SashSelect['type'];
            }>;
            'sash-slider': Tag<SashSlider, sash_ui_types_vue_SashSliderOwn & Model & {
                type?: SashSlider['type'];
            }>;
            'sash-switch': Tag<SashSwitch, sash_ui_types_vue_SashSwitchOwn & Model & {
                type?: SashSwitch['type'];
            }>;
            'sash-tab': Tag<SashTab, sash_ui_types_vue_SashTabOwn>;
            'sash-tab-panel': Tag<SashTabPanel, sash_ui_types_vue_SashTabPanelOwn>;
            'sash-tabs': Tag<SashTabs, sash_ui_types_vue_SashTabsOwn>;
            'sash-textarea': Tag<SashTextarea, sash_ui_types_vue_SashTextareaOwn & Model & {
                type?: SashTextarea['type'];
            }>;
            'sash-time-input': Tag<SashTimeInput, sash_ui_types_vue_SashTimeInputOwn & Model & {
                type?: SashTimeInput['type'];
            }>;
            'sash-toast': Tag<SashToast, sash_ui_types_vue_SashToastOwn>;
            'sash-tooltip': Tag<SashTooltip, sash_ui_types_vue_SashTooltipOwn>;
            'sash-window': Tag<SashWindow, sash_ui_types_vue_SashWindowOwn>;
        };
    }
}

declare const ACTIVATIONS: readonly [
    "automatic",
    "manual"
];

type Action<State> = (state: State, ...payload: never[]) => Change<State> | Promise<Change<State>>;

interface Aim {
    anchor: Anchor | undefined;
    placement: Placement;
}

type Anchor = Element | Point;

interface AnchoredHostOptions {
    anchor: Anchor;
    placement?: Placement;
}

declare abstract class AnchoredOverlay extends Overlay {
    for: string;
    abstract placement: Placement;
    get anchor(): Anchor | null;
    set anchor(anchor: Anchor | null | undefined);
    protected get triggerElement(): HTMLElement | undefined;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    protected abstract bind(trigger: HTMLElement): () => void;
    protected invoker?(source: HTMLElement): HTMLElement | undefined;
    protected aim(): Aim;
    protected connected(): void;
    protected present(layer: Layer): () => void;
    protected exited(): void;
}

type Answer = boolean | string | null | DialogResult | Error;

type ArgumentsOf<K> = K extends abstract new (...args: infer Args) => unknown ? Args : unknown[];

interface AttributeOptions {
    name?: string;
    oneOf?: readonly string[];
}

type AttributeValue = string | true;

type Awaitable<T> = T | PromiseLike<T>;

declare const Base: {
    new (): HTMLElement;
    prototype: HTMLElement;
};

interface Behaviour<Target extends Element = HTMLElement> {
    connected?(element: Target, value: AttributeValue, signal: AbortSignal): void;
    changed?(element: Target, value: AttributeValue, oldValue: AttributeValue): void;
    disconnected?(element: Target): void;
}

type BoundActions<Actions> = {
    readonly [Name in keyof Actions]: Actions[Name] extends (state: never, ...payload: infer Payload) => infer Result ? (...payload: Payload) => Result extends Promise<unknown> ? Promise<void> : undefined : never;
};

type BoundedType = 'number' | 'date' | 'time';

type ButtonType = (typeof TYPES)[number];

type ButtonVariant = (typeof VARIANTS)[number];

declare const CLOCKS: readonly [
    "12",
    "24",
    "h12",
    "h23"
];

declare const CLOSED_BY: readonly [
    "any",
    "closerequest",
    "none"
];

type Change<State> = Patch<State> | ((state: State) => Patch<State>) | void;

interface Channel<T> {
    publish(payload: T): void;
    subscribe(listener: (payload: T) => void, host?: Node): () => void;
}

declare abstract class Checkable extends FormControl<boolean> {
    static get observedAttributes(): string[];
    defaultChecked: boolean;
    constructor();
    abstract get type(): 'checkbox' | 'radio';
    get value(): string;
    set value(value: unknown);
    get checked(): boolean;
    set checked(checked: boolean | null | undefined);
    protected get control(): HTMLInputElement;
    protected get currentValue(): boolean;
    protected get formValue(): FormValue;
    protected get restorable(): boolean;
    protected get isDisabled(): boolean;
    click(): void;
    connectedCallback(): void;
    disconnectedCallback(): void;
    protected reset(): void;
    protected restore(checked: boolean): void;
    protected edited(): void;
    protected emitChange(): void;
    protected performUpdate(): void;
    protected update(changed: lit.PropertyValues): void;
    protected controlRendered(input: HTMLInputElement): void;
}

declare abstract class ChoiceGroup<Value> extends FormControl<Value> {
    orientation: Orientation;
    abstract defaultValue: string;
    constructor();
    protected get members(): Checkable[];
    protected get formValue(): FormValue;
    protected get restorable(): boolean;
    focus(options?: FocusOptions): void;
    blur(): void;
    click(): void;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    protected assign(values: string[], members?: Checkable[]): void;
    protected reset(): void;
    protected refresh(): void;
    protected getUpdateComplete(): Promise<boolean>;
    protected controlRendered(): void;
    protected render(): lit.TemplateResult;
}

type ClosedBy = (typeof CLOSED_BY)[number];

type Component = ElementConstructor | string | Element | object | (() => unknown);

type Condition = {
    field: string;
    equals?: unknown;
    in?: readonly unknown[];
    includes?: unknown;
    min?: number | string;
    max?: number | string;
} | {
    all: readonly Condition[];
} | {
    any: readonly Condition[];
} | {
    not: Condition;
};

interface Consumer<T> {
    readonly value: T | undefined;
}

declare class Container {
    constructor();
    register<T>(key: Key<T>, provider?: Provider<NoInfer<T>> | {
        lifetime: Lifetime;
    }): this;
    has(key: Key): boolean;
    get<T>(key: Key<T>): T;
    getAll<T>(key: Key<T>): T[];
    create<K extends Key>(key: K, ...args: ArgumentsOf<K>): ValueOf<K>;
    child(): Container;
    dispose(): void;
}

type Content = string | Node | lit.TemplateResult | null | undefined;

declare class ControlAccessor {
    required: boolean | string | null | undefined;
    constructor(element: HTMLElement, buffersComposition?: boolean | null);
    writeValue(value: unknown): void;
    registerOnChange(onChange: (value: unknown) => void): void;
    registerOnTouched(onTouched: () => void): void;
    setDisabledState(disabled: boolean): void;
    validate(model: ControlAccessor_Model): ControlErrors | null;
    registerOnValidatorChange(onChange: () => void): void;
    handleEdit(): void;
    handleComposition({ type }: Event): void;
    handleFocusOut({ relatedTarget }: FocusEvent): void;
}

interface ControlAccessor_Model {
    readonly value: unknown;
    readonly pristine: boolean;
    readonly untouched: boolean;
}

type ControlErrors = Record<string, true> & {
    min?: {
        min: number | string;
        actual: unknown;
    };
    max?: {
        max: number | string;
        actual: unknown;
    };
};

type ControlProps = 'defaultValue' | 'defaultChecked';

interface DefineOptions {
    prefix?: string;
}

type DialogAnswer = Answer | PromiseLike<Answer> | ((opened: OpenedDialog) => Answer | PromiseLike<Answer>);

type DialogContent<Model = unknown, Result = unknown> = ElementConstructor | string | lit.TemplateResult | Node | PromiseLike<Loaded> | ((dialog: DialogRef<Model, Result>) => Loaded);

interface DialogFrame {
    element: HTMLElement;
    modal?: boolean;
    show?(): unknown;
    update?(): void;
    hide?(): unknown;
}

type DialogHost = (content: HTMLElement, dialog: DialogRef) => DialogFrame;

interface DialogOptions<Model = unknown, Result = unknown> extends Partial<DialogState<Result>> {
    model?: Model;
    host?: DialogHost;
    container?: Container;
    providers?: (scope: Container) => unknown;
    queue?: boolean;
    timeout?: number;
    signal?: AbortSignal;
    keepOpen?: boolean;
    closedBy?: ClosedBy;
    lockWhileBusy?: boolean;
    className?: string;
    size?: DialogSize;
    role?: 'dialog' | 'alertdialog';
}

declare class DialogRef<Model = unknown, Result = unknown> implements DialogState<Result> {
    static readonly needsProvider = true;
    label: string;
    busy: boolean;
    okDisabled: boolean;
    error: string;
    footer: DialogState['footer'];
    okLabel: string;
    cancelLabel: string;
    variant: DialogState['variant'];
    getValue: DialogState<Result>['getValue'];
    canClose: DialogState<Result>['canClose'];
    readonly model: Model;
    readonly options: Readonly<DialogOptions<Model, Result>>;
    readonly container: Container;
    readonly closed: Promise<DialogResult<Result>>;
    content: HTMLElement | undefined;
    secondsLeft: number | undefined;
    get signal(): AbortSignal;
    get canDismiss(): boolean;
    ok(value: Result): Promise<boolean>;
    cancel(reason?: string): Promise<boolean>;
    submit(): Promise<boolean>;
    dismiss(): Promise<boolean>;
    abort(reason?: string): void;
}

type DialogResult<Result = unknown> = {
    ok: true;
    value: Result;
} | {
    ok: false;
    reason: string;
};

declare class DialogService {
    constructor(container?: Container | undefined);
    get active(): DialogRef[];
    open<Model = unknown, Result = unknown>(content: Template | ((dialog: DialogRef<Model, Result>) => Template), options?: DialogOptions<Model, Result>): DialogRef<Model, Result>;
    open<Content extends DialogContent>(content: Content, ...options: OptionsFor<ModelOf<Content>, ResultOf<Content>>): DialogRef<ModelOf<Content>, ResultOf<Content>>;
    alert(message: Message, options?: MessageOptions): Promise<void>;
    confirm(message: Message, options?: MessageOptions): Promise<boolean>;
    prompt(message: string, options?: PromptOptions | string): Promise<string | null>;
    cancelAll(): Promise<void>;
}

type DialogSize = 'small' | 'medium' | 'large' | (string & Record<never, never>);

interface DialogState<Result = unknown> {
    label: string;
    busy: boolean;
    okDisabled: boolean;
    error: string;
    footer: boolean | lit.TemplateResult | Node | (() => lit.TemplateResult);
    okLabel: string;
    cancelLabel: string;
    variant: 'default' | 'danger';
    getValue: (() => Result) | undefined;
    canClose: DialogState_Guard<Result> | undefined;
}

type DialogState_Guard<Result> = {
    check(result: DialogResult<Result>): DialogState_Guard_Verdict | PromiseLike<DialogState_Guard_Verdict>;
}['check'];

type DialogState_Guard_Verdict = boolean | void;

type DisabledDates = readonly string[] | ((date: string) => boolean);

declare abstract class DormantElement extends SashElement {
    connectedCallback(): void;
    requestUpdate(...change: Parameters<SashElement['requestUpdate']>): void;
    protected getUpdateComplete(): Promise<boolean>;
}

type DrawerHostOptions = Partial<Pick<SashDrawer, 'placement'>>;

type DrawerPlacement = (typeof EDGES)[number];

declare const EDGES: readonly [
    "start",
    "end",
    "top",
    "bottom",
    "left",
    "right"
];

type ElementClass = CustomElementConstructor & {
    tagName?: string;
    dependencies?: readonly ElementClass[];
    registered?(): void;
};

type ElementConstructor = new () => HTMLElement;

type ElementLoader = () => unknown;

type ElementOf<Content> = Content extends abstract new () => infer Instance ? Instance : Content extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Content] : Content extends PromiseLike<infer Next> | ((...args: never[]) => infer Next) ? ElementOf<Next> : Content extends {
    default: infer Default;
} ? ElementOf<Default> : Content extends Node ? Content : InstanceOf<Content[keyof Content]>;

declare class FakeDialogService extends DialogService {
    readonly opened: OpenedDialog[];
    constructor(answers?: readonly DialogAnswer[], container?: Container);
    answer(...answers: DialogAnswer[]): this;
    open<Model, Result>(content: unknown, options?: object): DialogRef<Model, Result>;
    alert(message: Message, options?: MessageOptions): Promise<void>;
    confirm(message: Message, options?: MessageOptions): Promise<boolean>;
    prompt(message: string, options?: PromptOptions | string): Promise<string | null>;
}

interface Field extends Placed {
    name: string;
    type?: string;
    required?: Rule;
    readOnly?: boolean;
    options?: FieldOptions;
    defaultValue?: unknown;
    validate?(value: unknown, values: FormValues, options: {
        signal: AbortSignal;
    }): Verdict | PromiseLike<Verdict>;
    validator?: Field['validate'];
    [key: string]: unknown;
}

interface FieldErrors {
    readonly [name: string]: FieldErrors_Message | FieldErrors | readonly (FieldErrors_Message | FieldErrors | null)[] | null | undefined;
}

type FieldErrors_Message = string | {
    readonly message: string;
};

interface FieldGroup extends Placed {
    type?: 'group';
    name?: string;
    columns?: number;
    fields: readonly (Field | FieldGroup)[];
}

interface FieldOption {
    value: string | number | boolean;
    label?: string;
    group?: string;
    hint?: string;
    disabled?: boolean;
}

type FieldOptions = OptionList | {
    field: string;
    cases: Readonly<Record<string, OptionList>>;
    default?: OptionList;
} | ((values: FormValues) => OptionList | null | undefined);

interface FieldState {
    readonly name: string;
    readonly label: string;
    readonly hint: string;
    readonly required: boolean;
    readonly disabled: boolean;
    readonly size: Size;
    readonly options: readonly FieldOption[];
    readonly value: unknown;
    readonly [key: string]: unknown;
}

interface FieldType<Control extends HTMLElement = HTMLElement> {
    tag: string;
    uses?: readonly string[];
    load?(): PromiseLike<unknown>;
    properties?: readonly string[];
    displayOnly?: boolean;
    empty?(field: Field): unknown;
    update?(control: Control, field: FieldState): void;
    read?(control: Control, field: FieldState): unknown;
    write?(control: Control, value: unknown, field: FieldState): void;
}

type FieldTypeMap = Readonly<Record<string, FieldType>>;

declare const FieldTypes: Token<FieldTypeMap>;

interface FileRejection {
    file: File;
    reason: 'folder' | 'type' | 'size' | 'count';
    message: string;
}

declare abstract class FormControl<Value = string> extends FormElement {
    label: string;
    hint: string;
    error: string;
    keepError: boolean;
    required: boolean;
    constructor();
    get validator(): Validator<Value> | null;
    set validator(validator: Validator<Value> | null | undefined);
    protected abstract get currentValue(): Value;
    protected abstract get formValue(): FormValue;
    protected abstract get restorable(): boolean;
    protected get judge(): Judge;
    protected get showsError(): boolean;
    revalidate(): void;
    setCustomValidity(message: string): void;
    connectedCallback(): void;
    disconnectedCallback(): void;
    protected abstract reset(): void;
    protected abstract restore(value: Value): void;
    protected edited(): void;
    protected emitChange(): void;
    protected update(changed: lit.PropertyValues): void;
    protected updated(changed: lit.PropertyValues): void;
    protected controlRendered?(control: HTMLInputElement): void;
    protected renderMessages(): lit.TemplateResult;
}

type FormEditEvent<Value = FormValues> = CustomEvent<{
    name: string;
    value: Value;
}>;

declare abstract class FormElement extends SashElement {
    static formAssociated: boolean;
    static shadowRootOptions: ShadowRootInit;
    static get observedAttributes(): string[];
    name: string;
    disabled: boolean;
    size: Size;
    get form(): HTMLFormElement | null;
    set form(form: HTMLFormElement | string | null | undefined);
    get labels(): NodeList;
    get validity(): ValidityState;
    get validationMessage(): string;
    get willValidate(): boolean;
    protected get control(): HTMLElement;
    protected get isDisabled(): boolean;
    checkValidity(): boolean;
    reportValidity(): boolean;
    click(): void;
    focus(options?: FocusOptions): void;
    connectedCallback(): void;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    protected refresh(): void;
    protected changed(): void;
    protected updated(changed: lit.PropertyValues): void;
}

type FormSubmitEvent<Value = FormValues> = CustomEvent<{
    value: Value;
    submitter: HTMLElement | null;
}> & {
    readonly submitter?: HTMLElement | null;
};

type FormValidator = (values: FormValues, options: {
    signal: AbortSignal;
}) => Verdict | FieldErrors | PromiseLike<Verdict | FieldErrors>;

type FormValue = string | File | FormData | null;

type FormValues = Record<string, unknown>;

interface Globals extends vue.HTMLAttributes {
    slot?: string | undefined;
    part?: string | undefined;
    exportparts?: string | undefined;
    autofocus?: boolean | undefined;
    inert?: boolean | undefined;
    [data: `data${string}`]: unknown;
}

interface GroupElement extends HTMLElement {
    label: string;
    disabled: boolean;
}

type Guard = (to: Route, from: Route | undefined) => Awaitable<boolean | string>;

type Handler<Fired, Target> = {
    method(event: Fired & {
        readonly currentTarget: Target;
        readonly target: Target;
    }): unknown;
}['method'];

interface Handlers {
}

interface Injectable {
    lifetime?: Lifetime;
    needsProvider?: true;
}

type InputType = (typeof TEXT_TYPES)[number];

type InstanceOf<Export> = Export extends abstract new () => infer Instance ? Extract<Instance, HTMLElement> : never;

interface Judge {
    readonly validity: ValidityState;
    readonly willValidate: boolean;
    readonly validationMessage: string;
    setCustomValidity(message: string): void;
}

type Key<T = unknown> = Token<T> | (abstract new (...args: never[]) => T);

type KnownFlags<Own> = {
    [Name in keyof Own & ('readonly' | 'formnovalidate')]?: boolean | undefined;
};

type LaterKey = 'busyOverdue' | 'editedWhileSaving' | 'checkOverdue' | 'severalCells' | 'twoReadings' | 'otherUnit' | 'unclearYear' | 'otherCalendar';

interface Layer {
    host: HTMLElement;
    surface: HTMLElement;
    source?: HTMLElement | undefined;
    modal?: Modality;
    trapsFocus?: boolean;
    escapeOnly?: boolean;
    closedBy(): ClosedBy;
    dismiss(): void;
    orphaned(): void;
    modalChanged?(): void;
}

type LayerOptions = Pick<Layer, 'closedBy'> & Partial<Layer>;

type Lifetime = 'singleton' | 'scoped' | 'transient';

declare abstract class ListControl<Option extends HTMLElement = HTMLElement> extends FormControl<string | string[]> {
    static styles: lit.CSSResultGroup;
    multiple: boolean;
    placeholder: string;
    defaultValue: string;
    open: boolean;
    clearable: boolean;
    autocomplete: string;
    get value(): string | string[];
    set value(value: Values);
    get options(): OptionCollection;
    set options(options: readonly OptionData[] | null | undefined);
    get selectedIndex(): number;
    set selectedIndex(index: number);
    get selectedOptions(): SelectedOptions;
    get length(): number;
    set length(length: number);
    protected get isMissing(): boolean;
    protected get currentValue(): string | string[];
    protected get formValue(): FormValue;
    protected get restorable(): boolean;
    item(index: number): Option | null;
    namedItem(id: string): Option | null;
    add(element: OptionElement | GroupElement, before?: Element | number | null): void;
    remove(index?: number): void;
    show(): void;
    showPicker(): void;
    close(): void;
    click(): void;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    protected reset(): void;
    protected restore(value: string | string[]): void;
    protected performUpdate(): void;
    protected getUpdateComplete(): Promise<boolean>;
    protected controlRendered(control: HTMLElement): void;
}

type Loaded = string | object;

declare abstract class LocaleField<Value = string> extends FormControl<Value> {
    static styles: lit.CSSResultGroup;
    static get observedAttributes(): string[];
    defaultValue: string;
    min: string;
    max: string;
    step: string;
    readOnly: boolean;
    placeholder: string;
    autocomplete: string;
    clearable: boolean;
    constructor();
    abstract get type(): BoundedType;
    get valueAsNumber(): number;
    set valueAsNumber(value: number);
    protected get control(): HTMLInputElement;
    protected get judge(): Judge;
    protected get formValue(): FormValue;
    protected get restorable(): boolean;
    select(): void;
    stepUp(steps?: number): void;
    stepDown(steps?: number): void;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    protected reset(): void;
    protected restore(value: Value): void;
    protected controlRendered(input: HTMLInputElement): void;
    protected render(): lit.TemplateResult;
}

interface Mark {
    value: number;
    label?: string;
}

type Marks = boolean | readonly (number | Mark)[];

type MenuItemType = (typeof MenuItemType_TYPES)[number];

declare const MenuItemType_TYPES: readonly [
    "normal",
    "checkbox",
    "radio"
];

type MenuSelectEvent = CustomEvent<{
    item: SashMenuItem;
    value: string;
    checked: boolean;
}>;

type MenuTrigger = (typeof TRIGGERS)[number];

type Message = string | Node | lit.TemplateResult;

type MessageOptions<Result = void> = Omit<DialogOptions<never, Result>, 'model' | 'providers' | 'footer' | 'getValue'>;

interface Modality {
    lockScroll(): () => void;
    isOnBackdrop(event: PointerEvent, surface: HTMLElement): boolean;
}

interface Model {
    modelValue?: unknown;
    modelModifiers?: object;
    'onUpdate:modelValue'?: (value: never) => void;
    trueValue?: unknown;
    falseValue?: unknown;
}

type ModelOf<Content> = Signature<Content>[0];

declare const NUMBER_FORMATS: readonly [
    "decimal",
    "currency",
    "percent",
    "unit"
];

type Name = 'base' | 'sizes' | 'field' | 'overlay' | 'anchored' | 'arrow' | 'card';

interface NavItem {
    title: string | undefined;
    name: string | undefined;
    meta: RouteMeta;
    href: string;
    active: boolean;
    children: NavItem[];
}

interface NavigateOptions {
    replace?: boolean;
    scroll?: boolean;
}

declare class NotFoundError extends Error {
    get status(): number;
}

type NumberFormat = (typeof NUMBER_FORMATS)[number];

declare const ORIENTATIONS: readonly [
    "horizontal",
    "vertical"
];

type OfOption<Result> = {
    of(option: OptionData, query: string): Result;
}['of'];

type OfRoute<Result> = {
    of(route: Route): Result;
}['of'];

interface OpenedDialog {
    kind: 'open' | 'alert' | 'confirm' | 'prompt';
    content: unknown;
    options: DialogOptions & PromptOptions;
    ref: DialogRef;
}

type OptionCollection = readonly OptionData[] & {
    length: number;
    selectedIndex: number;
    item(index: number): OptionData | null;
    namedItem(name: string): OptionData | null;
    add(element: HTMLElement, before?: Element | number | null): void;
    remove(index: number): void;
};

interface OptionData {
    value: string | number;
    label?: string;
    group?: string;
    disabled?: boolean;
    selected?: boolean;
}

interface OptionElement extends HTMLElement {
    readonly value: string;
    readonly label: string;
    text: string;
    disabled: boolean;
    defaultSelected: boolean;
    readonly selected: boolean;
    readonly index: number;
}

type OptionFilter = OfOption<boolean>;

type OptionList = readonly (FieldOption | string | number)[];

type OptionRenderer = OfOption<unknown>;

type OptionSource = (query: string, signal: AbortSignal) => readonly OptionData[] | PromiseLike<readonly OptionData[]>;

type Options = Omit<AnchoredHostOptions, 'anchor'> & {
    anchor: Anchor | EventTarget | null;
};

type OptionsFor<Model, Result> = undefined extends Model ? [
    options?: DialogOptions<Model, Result>
] : [
    options: DialogOptions<Model, Result> & {
        model: Model;
    }
];

type Orientation = (typeof ORIENTATIONS)[number];

type Over<Base, Own> = {
    [Key in keyof Base as Key extends keyof Own ? never : Key]: Base[Key];
} & Own;

declare abstract class Overlay extends SashElement {
    open: boolean;
    protected source: HTMLElement | undefined;
    protected used?: boolean;
    protected get surface(): HTMLElement;
    protected get presented(): boolean;
    show(options?: ShowOptions): void;
    close(): void;
    connectedCallback(): void;
    disconnectedCallback(): void;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    protected render(): lit.TemplateResult;
    protected abstract renderSurface(): lit.TemplateResult;
    protected abstract layer(): LayerOptions;
    protected abstract present(layer: Layer): () => void;
    protected connected?(): void;
    protected exited?(): void;
    protected toggled(was: boolean): void;
}

type Own = Over<SashButtonProperties, {
    commandfor?: string | undefined;
    popovertarget?: string | undefined;
    commandFor?: string | undefined;
    popoverTarget?: string | undefined;
}> & Handlers;

declare const PLACEMENTS: readonly [
    "top",
    "top-start",
    "top-end",
    "right",
    "right-start",
    "right-end",
    "bottom",
    "bottom-start",
    "bottom-end",
    "left",
    "left-start",
    "left-end"
];

declare const POPOVER_ACTIONS: readonly [
    "toggle",
    "show",
    "hide"
];

type Params = Readonly<Record<string, string | undefined>>;

type Patch<State> = State extends readonly unknown[] ? State : Partial<State>;

interface PathOptions {
    query?: string | URLSearchParams | QueryValue[][] | Record<string, QueryValue> | undefined;
    hash?: string;
}

interface Placed {
    label?: string;
    hint?: string;
    span?: number | 'full';
    visible?: Rule;
    disabled?: Rule;
}

type Placement = (typeof PLACEMENTS)[number];

type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & {
    other: string;
};

interface Point {
    x: number;
    y: number;
}

type PopoverTrigger = (typeof PopoverTrigger_TRIGGERS)[number];

declare const PopoverTrigger_TRIGGERS: readonly [
    "click",
    "hover",
    "focus",
    "manual"
];

declare abstract class Popup extends AnchoredOverlay {
    static get observedAttributes(): string[];
    label: string;
    showPopover(options?: ShowOptions): void;
    hidePopover(): void;
    togglePopover(options?: boolean | (ShowOptions & {
        force?: boolean;
    }) | null): boolean;
    protected get opener(): HTMLElement | undefined;
    protected connected(): void;
    protected bindClick(trigger: HTMLElement, force?: true): () => void;
    protected bindButton(trigger: HTMLElement, role: 'dialog' | 'menu'): () => void;
    protected present(layer: Layer): () => void;
    protected toggled(was: boolean): void;
    protected invoker(source: HTMLElement): HTMLElement | undefined;
    protected updated(changed: lit.PropertyValues): void;
}

interface PromptOptions extends MessageOptions<string> {
    value?: string;
    placeholder?: string;
    hint?: string;
    type?: InputType;
    required?: boolean;
    validator?: Validator;
}

type Provider<T> = {
    useValue: T;
} | {
    useExisting: Key<T>;
} | {
    useClass: new (...args: never[]) => T;
    lifetime?: Lifetime;
} | {
    useFactory: (container: Container, ...args: never[]) => T;
    lifetime?: Lifetime;
};

type Providers = Iterable<readonly [
    Key,
    Provider<unknown>
]> | ((container: Container) => unknown);

type QueryValue = string | number | boolean | null | undefined;

interface RenderHost extends Node {
    requestUpdate(): void;
    addController?(controller: {
        hostConnected(): void;
        hostUpdate(): void;
    }): void;
}

type ResultOf<Content> = Signature<Content>[1];

interface Route<Data = unknown> {
    readonly path: string;
    readonly basePath: string;
    readonly params: Params;
    readonly query: URLSearchParams;
    readonly hash: string;
    readonly name: string | undefined;
    readonly meta: RouteMeta;
    readonly title: string | undefined;
    readonly parent: Route | undefined;
    readonly data: Data;
    readonly error: unknown;
    readonly restored: boolean;
    readonly container: Container;
    readonly signal: AbortSignal;
}

interface RouteConfig {
    path: string;
    name?: string;
    view?: ViewSource;
    children?: Routes;
    redirect?: string | OfRoute<string>;
    title?: string | OfRoute<string | undefined>;
    nav?: boolean | string;
    meta?: RouteMeta;
    load?: OfRoute<unknown>;
    providers?: (scope: Container, route: Route) => unknown;
    canEnter?: Guard;
    canLeave?: Guard;
    errorView?: ViewSource;
    reuse?: boolean;
    keepAlive?: boolean | OfRoute<boolean>;
    remember?: boolean;
    host?: DialogHost;
    dialog?: Omit<DialogOptions, 'host' | 'container' | 'canClose' | 'queue' | 'keepOpen'>;
}

interface RouteMeta {
    [key: string]: unknown;
}

declare class Router extends EventTarget {
    constructor(options: RouterOptions);
    get current(): Route | undefined;
    get pending(): boolean;
    get cache(): Route[];
    start(outlet: Element | null, path?: string): Promise<boolean>;
    stop(): void;
    navigate(to: string | null, options?: NavigateOptions): Promise<boolean>;
    reload(): Promise<boolean>;
    go(delta: number): void;
    back(): void;
    forward(): void;
    path(name: string, params?: Record<string, string | number | undefined>, { query, hash }?: PathOptions): string;
    href(...args: Parameters<Router['path']>): string;
    nav(parent?: string): NavItem[];
    addRoutes(routes: readonly RouteConfig[], parent?: string): () => void;
    clearCache(filter?: (route: Route) => boolean): void;
}

interface RouterOptions {
    routes: Routes;
    mode?: 'history' | 'hash' | 'memory';
    base?: string;
    container?: Container;
    beforeEach?: (to: Route, from: Route | undefined) => Awaitable<boolean | string | void>;
    errorView?: ViewSource;
    onError?: (error: unknown) => void;
    keepAliveLimit?: number;
    viewTransitions?: boolean;
}

type Routes = readonly RouteConfig[] | OfRoute<Awaitable<readonly RouteConfig[] | {
    default: readonly RouteConfig[];
}>>;

type Rule = boolean | Condition | ((values: FormValues) => unknown);

declare const SIZES: readonly [
    "small",
    "medium",
    "large"
];

declare class SashButton extends FormElement {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    static get observedAttributes(): string[];
    type: ButtonType;
    variant: ButtonVariant;
    value: string;
    loading: boolean;
    command: string;
    popoverTargetAction: (typeof POPOVER_ACTIONS)[number];
    href: string;
    target: string;
    rel: string;
    download: string;
    formTarget: string;
    formNoValidate: boolean;
    constructor();
    get formAction(): string;
    set formAction(action: string | ((data: FormData) => unknown) | null | undefined);
    get formEnctype(): string;
    set formEnctype(enctype: string | null | undefined);
    get formMethod(): string;
    set formMethod(method: string | null | undefined);
    get commandForElement(): Element | null;
    set commandForElement(element: Element | null);
    get popoverTargetElement(): Element | null;
    set popoverTargetElement(element: Element | null);
    get willValidate(): boolean;
    get validity(): ValidityState;
    setCustomValidity(message: string): void;
    connectedCallback(): void;
    disconnectedCallback(): void;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    protected render(): lit.TemplateResult;
}
interface SashButton {
    addEventListener<Type extends keyof SashButtonEventMap>(type: Type, listener: (this: SashButton, event: SashButtonEventMap[Type] & {
        readonly currentTarget: SashButton;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashButtonEventMap>(type: Type, listener: (this: SashButton, event: SashButtonEventMap[Type] & {
        readonly currentTarget: SashButton;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashButtonAttributes<Flag> {
    'commandfor'?: string | undefined;
    'popovertarget'?: string | undefined;
    'formaction'?: Extract<SashButtonProperties['formAction'], string | number> | undefined;
    'formenctype'?: Extract<SashButtonProperties['formEnctype'], string | number> | undefined;
    'formmethod'?: Extract<SashButtonProperties['formMethod'], string | number> | undefined;
    'popovertargetaction'?: Extract<SashButtonProperties['popoverTargetAction'], string | number> | undefined;
    'formtarget'?: Extract<SashButtonProperties['formTarget'], string | number> | undefined;
    'formnovalidate'?: Flag | undefined;
}

interface SashButtonEventMap extends Omit<HTMLElementEventMap, keyof SashButtonEvents>, SashButtonEvents {
}

interface SashButtonEvents {
}

interface SashButtonOwn extends SashButtonProperties, SashButtonAttributes<boolean> {
}

interface SashButtonProperties {
    'type'?: SashButton['type'] | null | undefined;
    'variant'?: SashButton['variant'] | null | undefined;
    'value'?: SashButton['value'] | number | null | undefined;
    'loading'?: SashButton['loading'] | null | undefined;
    'command'?: SashButton['command'] | null | undefined;
    'popoverTargetAction'?: SashButton['popoverTargetAction'] | null | undefined;
    'href'?: SashButton['href'] | null | undefined;
    'target'?: SashButton['target'] | null | undefined;
    'rel'?: SashButton['rel'] | null | undefined;
    'download'?: SashButton['download'] | null | undefined;
    'formTarget'?: SashButton['formTarget'] | null | undefined;
    'formNoValidate'?: SashButton['formNoValidate'] | null | undefined;
    'formAction'?: (string | ((data: FormData) => unknown) | null | undefined) | undefined;
    'formEnctype'?: (string | null | undefined) | undefined;
    'formMethod'?: (string | null | undefined) | undefined;
    'commandForElement'?: (Element | null) | undefined;
    'popoverTargetElement'?: (Element | null) | undefined;
    'name'?: SashButton['name'] | null | undefined;
    'disabled'?: SashButton['disabled'] | null | undefined;
    'size'?: SashButton['size'] | null | undefined;
    'form'?: (HTMLFormElement | string | null | undefined) | undefined;
}

type SashButtonProps = Over<WrapperProps<sash_ui_react_SashButton>, Own>;

declare class SashCalendar extends FormControl<string | string[]> {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    static get observedAttributes(): string[];
    defaultValue: string;
    min: string;
    max: string;
    step: string;
    readOnly: boolean;
    range: boolean;
    weekStart: Weekday | '';
    get type(): 'date';
    get value(): string | string[];
    set value(value: Values);
    get valueAsNumber(): number;
    set valueAsNumber(value: number);
    get valueAsDate(): Date | null;
    set valueAsDate(date: Date | null);
    get disabledDates(): DisabledDates;
    set disabledDates(dates: DisabledDates | string | null | undefined);
    protected get currentValue(): string | string[];
    protected get judge(): Judge;
    protected get formValue(): FormValue;
    protected get restorable(): boolean;
    focus(options?: FocusOptions): void;
    click(): void;
    stepUp(steps?: number): void;
    stepDown(steps?: number): void;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    protected reset(): void;
    protected restore(value: string | string[]): void;
    protected render(): lit.TemplateResult;
}
interface SashCalendar {
    addEventListener<Type extends keyof SashCalendarEventMap>(type: Type, listener: (this: SashCalendar, event: SashCalendarEventMap[Type] & {
        readonly currentTarget: SashCalendar;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashCalendarEventMap>(type: Type, listener: (this: SashCalendar, event: SashCalendarEventMap[Type] & {
        readonly currentTarget: SashCalendar;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashCalendarAttributes<Flag> {
    'disableddates'?: Extract<SashCalendarProperties['disabledDates'], string | number> | undefined;
    'readonly'?: Flag | undefined;
    'weekstart'?: Extract<SashCalendarProperties['weekStart'], string | number> | undefined;
    'keeperror'?: Flag | undefined;
}

interface SashCalendarEventMap extends Omit<HTMLElementEventMap, keyof SashCalendarEvents>, SashCalendarEvents {
}

interface SashCalendarEvents {
    'input': Event;
    'change': Event;
    'invalid': Event;
}

interface SashCalendarOwn extends SashCalendarProperties, SashCalendarAttributes<boolean> {
    'oninput'?: Handler<SashCalendarEvents['input'], SashCalendar> | undefined;
    'onchange'?: Handler<SashCalendarEvents['change'], SashCalendar> | undefined;
    'oninvalid'?: Handler<SashCalendarEvents['invalid'], SashCalendar> | undefined;
}

interface SashCalendarProperties {
    'defaultValue'?: SashCalendar['defaultValue'] | number | null | undefined;
    'min'?: SashCalendar['min'] | number | null | undefined;
    'max'?: SashCalendar['max'] | number | null | undefined;
    'step'?: SashCalendar['step'] | number | null | undefined;
    'readOnly'?: SashCalendar['readOnly'] | null | undefined;
    'range'?: SashCalendar['range'] | null | undefined;
    'weekStart'?: SashCalendar['weekStart'] | null | undefined;
    'value'?: (Values) | undefined;
    'valueAsNumber'?: (number) | undefined;
    'valueAsDate'?: (Date | null) | undefined;
    'disabledDates'?: (DisabledDates | string | null | undefined) | undefined;
    'label'?: SashCalendar['label'] | null | undefined;
    'hint'?: SashCalendar['hint'] | null | undefined;
    'error'?: SashCalendar['error'] | null | undefined;
    'keepError'?: SashCalendar['keepError'] | null | undefined;
    'required'?: SashCalendar['required'] | null | undefined;
    'validator'?: SashCalendar['validator'] | null | undefined;
    'name'?: SashCalendar['name'] | null | undefined;
    'disabled'?: SashCalendar['disabled'] | null | undefined;
    'size'?: SashCalendar['size'] | null | undefined;
    'form'?: (HTMLFormElement | string | null | undefined) | undefined;
}

type SashCalendarProps = Over<WrapperProps<sash_ui_react_SashCalendar>, SashCalendarProps_Own>;

type SashCalendarProps_Own = Over<SashCalendarProperties, {
    defaultValue?: SashCalendarProperties['value'];
}> & SashCalendarProps_Own_Handlers;

interface SashCalendarProps_Own_Handlers {
    'onInput'?: Handler<SashCalendarEvents['input'], SashCalendar> | undefined;
    'onChange'?: Handler<SashCalendarEvents['input'], SashCalendar> | undefined;
    'onCommit'?: Handler<SashCalendarEvents['change'], SashCalendar> | undefined;
    'onInvalid'?: Handler<SashCalendarEvents['invalid'], SashCalendar> | undefined;
}

declare class SashCheckbox extends Checkable {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    indeterminate: boolean;
    get type(): 'checkbox';
    set type(_: 'checkbox');
    protected willUpdate(): void;
    protected controlRendered(input: HTMLInputElement): void;
    protected render(): lit.TemplateResult;
}
interface SashCheckbox {
    addEventListener<Type extends keyof SashCheckboxEventMap>(type: Type, listener: (this: SashCheckbox, event: SashCheckboxEventMap[Type] & {
        readonly currentTarget: SashCheckbox;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashCheckboxEventMap>(type: Type, listener: (this: SashCheckbox, event: SashCheckboxEventMap[Type] & {
        readonly currentTarget: SashCheckbox;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashCheckboxAttributes<Flag> {
    'keeperror'?: Flag | undefined;
}

interface SashCheckboxEventMap extends Omit<HTMLElementEventMap, keyof SashCheckboxEvents>, SashCheckboxEvents {
}

interface SashCheckboxEvents {
    'input': Event;
    'change': Event;
    'invalid': Event;
}

declare class SashCheckboxGroup extends ChoiceGroup<string[]> {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    defaultValue: string;
    get value(): string[];
    set value(values: Values);
    protected get currentValue(): string[];
    protected restore(values: string[]): void;
}
interface SashCheckboxGroup {
    addEventListener<Type extends keyof SashCheckboxGroupEventMap>(type: Type, listener: (this: SashCheckboxGroup, event: SashCheckboxGroupEventMap[Type] & {
        readonly currentTarget: SashCheckboxGroup;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashCheckboxGroupEventMap>(type: Type, listener: (this: SashCheckboxGroup, event: SashCheckboxGroupEventMap[Type] & {
        readonly currentTarget: SashCheckboxGroup;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashCheckboxGroupAttributes<Flag> {
    'keeperror'?: Flag | undefined;
}

interface SashCheckboxGroupEventMap extends Omit<HTMLElementEventMap, keyof SashCheckboxGroupEvents>, SashCheckboxGroupEvents {
}

interface SashCheckboxGroupEvents {
    'input': Event;
    'change': Event;
    'invalid': Event;
}

interface SashCheckboxGroupOwn extends SashCheckboxGroupProperties, SashCheckboxGroupAttributes<boolean> {
    'oninput'?: Handler<SashCheckboxGroupEvents['input'], SashCheckboxGroup> | undefined;
    'onchange'?: Handler<SashCheckboxGroupEvents['change'], SashCheckboxGroup> | undefined;
    'oninvalid'?: Handler<SashCheckboxGroupEvents['invalid'], SashCheckboxGroup> | undefined;
}

interface SashCheckboxGroupProperties {
    'defaultValue'?: SashCheckboxGroup['defaultValue'] | number | null | undefined;
    'value'?: (Values) | undefined;
    'orientation'?: SashCheckboxGroup['orientation'] | null | undefined;
    'label'?: SashCheckboxGroup['label'] | null | undefined;
    'hint'?: SashCheckboxGroup['hint'] | null | undefined;
    'error'?: SashCheckboxGroup['error'] | null | undefined;
    'keepError'?: SashCheckboxGroup['keepError'] | null | undefined;
    'required'?: SashCheckboxGroup['required'] | null | undefined;
    'validator'?: SashCheckboxGroup['validator'] | null | undefined;
    'name'?: SashCheckboxGroup['name'] | null | undefined;
    'disabled'?: SashCheckboxGroup['disabled'] | null | undefined;
    'size'?: SashCheckboxGroup['size'] | null | undefined;
    'form'?: (HTMLFormElement | string | null | undefined) | undefined;
}

type SashCheckboxGroupProps = Over<WrapperProps<sash_ui_react_SashCheckboxGroup>, SashCheckboxGroupProps_Own>;

type SashCheckboxGroupProps_Own = Over<SashCheckboxGroupProperties, {
    defaultValue?: SashCheckboxGroupProperties['value'];
}> & SashCheckboxGroupProps_Own_Handlers;

interface SashCheckboxGroupProps_Own_Handlers {
    'onInput'?: Handler<SashCheckboxGroupEvents['input'], SashCheckboxGroup> | undefined;
    'onChange'?: Handler<SashCheckboxGroupEvents['input'], SashCheckboxGroup> | undefined;
    'onCommit'?: Handler<SashCheckboxGroupEvents['change'], SashCheckboxGroup> | undefined;
    'onInvalid'?: Handler<SashCheckboxGroupEvents['invalid'], SashCheckboxGroup> | undefined;
}

interface SashCheckboxOwn extends SashCheckboxProperties, SashCheckboxAttributes<boolean> {
    'oninput'?: Handler<SashCheckboxEvents['input'], SashCheckbox> | undefined;
    'onchange'?: Handler<SashCheckboxEvents['change'], SashCheckbox> | undefined;
    'oninvalid'?: Handler<SashCheckboxEvents['invalid'], SashCheckbox> | undefined;
}

interface SashCheckboxProperties {
    'indeterminate'?: SashCheckbox['indeterminate'] | null | undefined;
    'defaultChecked'?: SashCheckbox['defaultChecked'] | null | undefined;
    'value'?: (unknown) | undefined;
    'checked'?: (boolean | null | undefined) | undefined;
    'label'?: SashCheckbox['label'] | null | undefined;
    'hint'?: SashCheckbox['hint'] | null | undefined;
    'error'?: SashCheckbox['error'] | null | undefined;
    'keepError'?: SashCheckbox['keepError'] | null | undefined;
    'required'?: SashCheckbox['required'] | null | undefined;
    'validator'?: SashCheckbox['validator'] | null | undefined;
    'name'?: SashCheckbox['name'] | null | undefined;
    'disabled'?: SashCheckbox['disabled'] | null | undefined;
    'size'?: SashCheckbox['size'] | null | undefined;
    'form'?: (HTMLFormElement | string | null | undefined) | undefined;
}

type SashCheckboxProps = Over<WrapperProps<sash_ui_react_SashCheckbox>, SashCheckboxProps_Own>;

type SashCheckboxProps_Own = Over<SashCheckboxProperties, {}> & SashCheckboxProps_Own_Handlers;

interface SashCheckboxProps_Own_Handlers {
    'onInput'?: Handler<SashCheckboxEvents['input'], SashCheckbox> | undefined;
    'onChange'?: Handler<SashCheckboxEvents['input'], SashCheckbox> | undefined;
    'onCommit'?: Handler<SashCheckboxEvents['change'], SashCheckbox> | undefined;
    'onInvalid'?: Handler<SashCheckboxEvents['invalid'], SashCheckbox> | undefined;
}

declare class SashCombobox extends ListControl<SashOption> {
    static tagName: string;
    static dependencies: readonly ElementClass[];
    static styles: lit.CSSResultGroup;
    static get observedAttributes(): string[];
    readOnly: boolean;
    freeText: boolean;
    debounce: number;
    constructor();
    get type(): 'text' | 'select-one' | 'select-multiple';
    get source(): OptionSource | null;
    set source(given: OptionSource | null | undefined);
    get filter(): OptionFilter | null;
    set filter(filter: OptionFilter | null | undefined);
    get renderOption(): OptionRenderer | null;
    set renderOption(renderOption: OptionRenderer | null | undefined);
    get value(): string | string[];
    set value(value: Values);
    get validationMessage(): string;
    protected get control(): HTMLInputElement;
    protected get judge(): Judge;
    connectedCallback(): void;
    disconnectedCallback(): void;
    protected reset(): void;
    protected emitChange(): void;
    protected controlRendered(input: HTMLInputElement): void;
    protected render(): lit.TemplateResult;
}
interface SashCombobox {
    addEventListener<Type extends keyof SashComboboxEventMap>(type: Type, listener: (this: SashCombobox, event: SashComboboxEventMap[Type] & {
        readonly currentTarget: SashCombobox;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashComboboxEventMap>(type: Type, listener: (this: SashCombobox, event: SashComboboxEventMap[Type] & {
        readonly currentTarget: SashCombobox;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashComboboxAttributes<Flag> {
    'readonly'?: Flag | undefined;
    'freetext'?: Flag | undefined;
    'keeperror'?: Flag | undefined;
}

interface SashComboboxEventMap extends Omit<HTMLElementEventMap, keyof SashComboboxEvents>, SashComboboxEvents {
}

interface SashComboboxEvents {
    'beforetoggle': ToggleEvent;
    'toggle': ToggleEvent;
    'input': Event;
    'change': Event;
    'invalid': Event;
}

interface SashComboboxOwn extends SashComboboxProperties, SashComboboxAttributes<boolean> {
    'onbeforetoggle'?: Handler<SashComboboxEvents['beforetoggle'], SashCombobox> | undefined;
    'ontoggle'?: Handler<SashComboboxEvents['toggle'], SashCombobox> | undefined;
    'oninput'?: Handler<SashComboboxEvents['input'], SashCombobox> | undefined;
    'onchange'?: Handler<SashComboboxEvents['change'], SashCombobox> | undefined;
    'oninvalid'?: Handler<SashComboboxEvents['invalid'], SashCombobox> | undefined;
}

interface SashComboboxProperties {
    'readOnly'?: SashCombobox['readOnly'] | null | undefined;
    'freeText'?: SashCombobox['freeText'] | null | undefined;
    'debounce'?: SashCombobox['debounce'] | `${number}` | null | undefined;
    'source'?: (OptionSource | null | undefined) | undefined;
    'filter'?: (OptionFilter | null | undefined) | undefined;
    'renderOption'?: (OptionRenderer | null | undefined) | undefined;
    'value'?: (Values) | undefined;
    'multiple'?: SashCombobox['multiple'] | null | undefined;
    'placeholder'?: SashCombobox['placeholder'] | null | undefined;
    'defaultValue'?: SashCombobox['defaultValue'] | number | null | undefined;
    'open'?: SashCombobox['open'] | null | undefined;
    'clearable'?: SashCombobox['clearable'] | null | undefined;
    'autocomplete'?: SashCombobox['autocomplete'] | null | undefined;
    'options'?: (readonly OptionData[] | null | undefined) | undefined;
    'label'?: SashCombobox['label'] | null | undefined;
    'hint'?: SashCombobox['hint'] | null | undefined;
    'error'?: SashCombobox['error'] | null | undefined;
    'keepError'?: SashCombobox['keepError'] | null | undefined;
    'required'?: SashCombobox['required'] | null | undefined;
    'validator'?: SashCombobox['validator'] | null | undefined;
    'name'?: SashCombobox['name'] | null | undefined;
    'disabled'?: SashCombobox['disabled'] | null | undefined;
    'size'?: SashCombobox['size'] | null | undefined;
    'form'?: (HTMLFormElement | string | null | undefined) | undefined;
}

type SashComboboxProps = Over<WrapperProps<sash_ui_react_SashCombobox>, SashComboboxProps_Own>;

type SashComboboxProps_Own = Over<SashComboboxProperties, {
    autoComplete?: string | undefined;
    defaultOpen?: boolean | undefined;
    defaultValue?: SashComboboxProperties['value'];
}> & SashComboboxProps_Own_Handlers;

interface SashComboboxProps_Own_Handlers {
    'onBeforeToggle'?: Handler<SashComboboxEvents['beforetoggle'], SashCombobox> | undefined;
    'onToggle'?: Handler<SashComboboxEvents['toggle'], SashCombobox> | undefined;
    'onInput'?: Handler<SashComboboxEvents['input'], SashCombobox> | undefined;
    'onChange'?: Handler<SashComboboxEvents['input'], SashCombobox> | undefined;
    'onCommit'?: Handler<SashComboboxEvents['change'], SashCombobox> | undefined;
    'onInvalid'?: Handler<SashComboboxEvents['invalid'], SashCombobox> | undefined;
}

declare class SashCompose extends SashElement {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    static get observedAttributes(): string[];
    get component(): Component | null;
    set component(component: Component | null | undefined);
    get props(): Record<string, unknown>;
    set props(props: object | null | undefined);
    get element(): Element | null;
    get error(): unknown;
    reload(): void;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    protected willUpdate(changed: lit.PropertyValues): void;
    protected updated(changed: lit.PropertyValues): void;
    protected render(): lit.TemplateResult;
}
interface SashCompose {
    addEventListener<Type extends keyof SashComposeEventMap>(type: Type, listener: (this: SashCompose, event: SashComposeEventMap[Type] & {
        readonly currentTarget: SashCompose;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashComposeEventMap>(type: Type, listener: (this: SashCompose, event: SashComposeEventMap[Type] & {
        readonly currentTarget: SashCompose;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashComposeAttributes<Flag> {
}

interface SashComposeEventMap extends Omit<HTMLElementEventMap, keyof SashComposeEvents>, SashComposeEvents {
}

interface SashComposeEvents {
    'load': Event;
    'error': ErrorEvent;
}

interface SashComposeOwn extends SashComposeProperties, SashComposeAttributes<boolean> {
    'onload'?: Handler<SashComposeEvents['load'], SashCompose> | undefined;
    'onerror'?: Handler<SashComposeEvents['error'], SashCompose> | undefined;
}

interface SashComposeProperties {
    'component'?: (Component | null | undefined) | undefined;
    'props'?: (object | null | undefined) | undefined;
}

type SashComposeProps = Over<WrapperProps<sash_ui_react_SashCompose>, SashComposeProps_Own>;

type SashComposeProps_Own = Over<SashComposeProperties, {}> & SashComposeProps_Own_Handlers;

interface SashComposeProps_Own_Handlers {
    'onLoad'?: Handler<SashComposeEvents['load'], SashCompose> | undefined;
    'onError'?: Handler<SashComposeEvents['error'], SashCompose> | undefined;
}

declare class SashDatePicker extends LocaleField<string | string[]> {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    static get observedAttributes(): string[];
    open: boolean;
    range: boolean;
    weekStart: Weekday | '';
    constructor();
    get type(): 'date';
    get value(): string | string[];
    set value(value: Values);
    get valueAsDate(): Date | null;
    set valueAsDate(date: Date | null);
    get disabledDates(): DisabledDates;
    set disabledDates(dates: DisabledDates | string | null | undefined);
    protected get currentValue(): string | string[];
    show(): void;
    showPicker(): void;
    close(): void;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    protected controlRendered(input: HTMLInputElement): void;
    protected render(): lit.TemplateResult;
}
interface SashDatePicker {
    addEventListener<Type extends keyof SashDatePickerEventMap>(type: Type, listener: (this: SashDatePicker, event: SashDatePickerEventMap[Type] & {
        readonly currentTarget: SashDatePicker;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashDatePickerEventMap>(type: Type, listener: (this: SashDatePicker, event: SashDatePickerEventMap[Type] & {
        readonly currentTarget: SashDatePicker;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashDatePickerAttributes<Flag> {
    'disableddates'?: Extract<SashDatePickerProperties['disabledDates'], string | number> | undefined;
    'weekstart'?: Extract<SashDatePickerProperties['weekStart'], string | number> | undefined;
    'readonly'?: Flag | undefined;
    'keeperror'?: Flag | undefined;
}

interface SashDatePickerEventMap extends Omit<HTMLElementEventMap, keyof SashDatePickerEvents>, SashDatePickerEvents {
}

interface SashDatePickerEvents {
    'beforetoggle': ToggleEvent;
    'toggle': ToggleEvent;
    'input': Event;
    'change': Event;
    'invalid': Event;
}

interface SashDatePickerOwn extends SashDatePickerProperties, SashDatePickerAttributes<boolean> {
    'onbeforetoggle'?: Handler<SashDatePickerEvents['beforetoggle'], SashDatePicker> | undefined;
    'ontoggle'?: Handler<SashDatePickerEvents['toggle'], SashDatePicker> | undefined;
    'oninput'?: Handler<SashDatePickerEvents['input'], SashDatePicker> | undefined;
    'onchange'?: Handler<SashDatePickerEvents['change'], SashDatePicker> | undefined;
    'oninvalid'?: Handler<SashDatePickerEvents['invalid'], SashDatePicker> | undefined;
}

interface SashDatePickerProperties {
    'open'?: SashDatePicker['open'] | null | undefined;
    'range'?: SashDatePicker['range'] | null | undefined;
    'weekStart'?: SashDatePicker['weekStart'] | null | undefined;
    'value'?: (Values) | undefined;
    'valueAsDate'?: (Date | null) | undefined;
    'disabledDates'?: (DisabledDates | string | null | undefined) | undefined;
    'defaultValue'?: SashDatePicker['defaultValue'] | number | null | undefined;
    'min'?: SashDatePicker['min'] | number | null | undefined;
    'max'?: SashDatePicker['max'] | number | null | undefined;
    'step'?: SashDatePicker['step'] | number | null | undefined;
    'readOnly'?: SashDatePicker['readOnly'] | null | undefined;
    'placeholder'?: SashDatePicker['placeholder'] | null | undefined;
    'autocomplete'?: SashDatePicker['autocomplete'] | null | undefined;
    'clearable'?: SashDatePicker['clearable'] | null | undefined;
    'valueAsNumber'?: (number) | undefined;
    'label'?: SashDatePicker['label'] | null | undefined;
    'hint'?: SashDatePicker['hint'] | null | undefined;
    'error'?: SashDatePicker['error'] | null | undefined;
    'keepError'?: SashDatePicker['keepError'] | null | undefined;
    'required'?: SashDatePicker['required'] | null | undefined;
    'validator'?: SashDatePicker['validator'] | null | undefined;
    'name'?: SashDatePicker['name'] | null | undefined;
    'disabled'?: SashDatePicker['disabled'] | null | undefined;
    'size'?: SashDatePicker['size'] | null | undefined;
    'form'?: (HTMLFormElement | string | null | undefined) | undefined;
}

type SashDatePickerProps = Over<WrapperProps<sash_ui_react_SashDatePicker>, SashDatePickerProps_Own>;

type SashDatePickerProps_Own = Over<SashDatePickerProperties, {
    autoComplete?: string | undefined;
    defaultOpen?: boolean | undefined;
    defaultValue?: SashDatePickerProperties['value'];
}> & SashDatePickerProps_Own_Handlers;

interface SashDatePickerProps_Own_Handlers {
    'onBeforeToggle'?: Handler<SashDatePickerEvents['beforetoggle'], SashDatePicker> | undefined;
    'onToggle'?: Handler<SashDatePickerEvents['toggle'], SashDatePicker> | undefined;
    'onInput'?: Handler<SashDatePickerEvents['input'], SashDatePicker> | undefined;
    'onChange'?: Handler<SashDatePickerEvents['input'], SashDatePicker> | undefined;
    'onCommit'?: Handler<SashDatePickerEvents['change'], SashDatePicker> | undefined;
    'onInvalid'?: Handler<SashDatePickerEvents['invalid'], SashDatePicker> | undefined;
}

declare class SashDialog extends Overlay {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    static get observedAttributes(): string[];
    label: string;
    closedBy: ClosedBy;
    constructor();
    get returnValue(): string;
    set returnValue(value: string | number | boolean | null);
    showModal(options?: ShowOptions): void;
    close(value?: string): void;
    requestClose(value?: string): void;
    protected connected(): void;
    protected toggled(was: boolean): void;
    protected layer(): LayerOptions;
    protected present(): () => void;
    protected enter(): () => void;
    protected updated(changed: lit.PropertyValues): void;
    protected renderHeading(between?: lit.TemplateResult): lit.TemplateResult;
    protected renderSections(header: lit.TemplateResult): lit.TemplateResult;
    protected renderSurface(): lit.TemplateResult;
    protected readonly dismiss: () => void;
}
interface SashDialog {
    addEventListener<Type extends keyof SashDialogEventMap>(type: Type, listener: (this: SashDialog, event: SashDialogEventMap[Type] & {
        readonly currentTarget: SashDialog;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashDialogEventMap>(type: Type, listener: (this: SashDialog, event: SashDialogEventMap[Type] & {
        readonly currentTarget: SashDialog;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashDialogAttributes<Flag> {
    'closedby'?: Extract<SashDialogProperties['closedBy'], string | number> | undefined;
}

interface SashDialogEventMap extends Omit<HTMLElementEventMap, keyof SashDialogEvents>, SashDialogEvents {
}

interface SashDialogEvents {
    'cancel': Event;
    'close': Event;
    'beforetoggle': ToggleEvent;
    'toggle': ToggleEvent;
}

interface SashDialogOwn extends SashDialogProperties, SashDialogAttributes<boolean> {
    'oncancel'?: Handler<SashDialogEvents['cancel'], SashDialog> | undefined;
    'onclose'?: Handler<SashDialogEvents['close'], SashDialog> | undefined;
    'onbeforetoggle'?: Handler<SashDialogEvents['beforetoggle'], SashDialog> | undefined;
    'ontoggle'?: Handler<SashDialogEvents['toggle'], SashDialog> | undefined;
}

interface SashDialogProperties {
    'label'?: SashDialog['label'] | null | undefined;
    'closedBy'?: SashDialog['closedBy'] | null | undefined;
    'open'?: SashDialog['open'] | null | undefined;
}

type SashDialogProps = Over<WrapperProps<sash_ui_react_SashDialog>, SashDialogProps_Own>;

type SashDialogProps_Own = Over<SashDialogProperties, {
    defaultOpen?: boolean | undefined;
}> & SashDialogProps_Own_Handlers;

interface SashDialogProps_Own_Handlers {
    'onCancel'?: Handler<SashDialogEvents['cancel'], SashDialog> | undefined;
    'onClose'?: Handler<SashDialogEvents['close'], SashDialog> | undefined;
    'onBeforeToggle'?: Handler<SashDialogEvents['beforetoggle'], SashDialog> | undefined;
    'onToggle'?: Handler<SashDialogEvents['toggle'], SashDialog> | undefined;
}

declare class SashDrawer extends SashDialog {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    placement: DrawerPlacement;
    protected present(): () => void;
    protected updated(changed: lit.PropertyValues): void;
}
interface SashDrawer {
    addEventListener<Type extends keyof SashDrawerEventMap>(type: Type, listener: (this: SashDrawer, event: SashDrawerEventMap[Type] & {
        readonly currentTarget: SashDrawer;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashDrawerEventMap>(type: Type, listener: (this: SashDrawer, event: SashDrawerEventMap[Type] & {
        readonly currentTarget: SashDrawer;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashDrawerAttributes<Flag> {
    'closedby'?: Extract<SashDrawerProperties['closedBy'], string | number> | undefined;
}

interface SashDrawerEventMap extends Omit<HTMLElementEventMap, keyof SashDrawerEvents>, SashDrawerEvents {
}

interface SashDrawerEvents {
    'cancel': Event;
    'close': Event;
    'beforetoggle': ToggleEvent;
    'toggle': ToggleEvent;
}

interface SashDrawerOwn extends SashDrawerProperties, SashDrawerAttributes<boolean> {
    'oncancel'?: Handler<SashDrawerEvents['cancel'], SashDrawer> | undefined;
    'onclose'?: Handler<SashDrawerEvents['close'], SashDrawer> | undefined;
    'onbeforetoggle'?: Handler<SashDrawerEvents['beforetoggle'], SashDrawer> | undefined;
    'ontoggle'?: Handler<SashDrawerEvents['toggle'], SashDrawer> | undefined;
}

interface SashDrawerProperties {
    'placement'?: SashDrawer['placement'] | null | undefined;
    'label'?: SashDrawer['label'] | null | undefined;
    'closedBy'?: SashDrawer['closedBy'] | null | undefined;
    'open'?: SashDrawer['open'] | null | undefined;
}

type SashDrawerProps = Over<WrapperProps<sash_ui_react_SashDrawer>, SashDrawerProps_Own>;

type SashDrawerProps_Own = Over<SashDrawerProperties, {
    defaultOpen?: boolean | undefined;
}> & SashDrawerProps_Own_Handlers;

interface SashDrawerProps_Own_Handlers {
    'onCancel'?: Handler<SashDrawerEvents['cancel'], SashDrawer> | undefined;
    'onClose'?: Handler<SashDrawerEvents['close'], SashDrawer> | undefined;
    'onBeforeToggle'?: Handler<SashDrawerEvents['beforetoggle'], SashDrawer> | undefined;
    'onToggle'?: Handler<SashDrawerEvents['toggle'], SashDrawer> | undefined;
}

declare class SashElement extends lit.LitElement {
    static tagName?: string;
    static dependencies?: readonly ElementClass[];
    static get observedAttributes(): string[];
    protected get internals(): ElementInternals;
    connectedCallback(): void;
    disconnectedCallback(): void;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    protected createRenderRoot(): HTMLElement | DocumentFragment;
    protected update(changed: lit.PropertyValues): void;
    protected shadowPart(id: string): HTMLElement;
    protected onDisconnect(cleanup: () => void): void;
    protected toggleState(name: string, on: boolean): void;
}

declare class SashFileInput extends FormControl<File[]> {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    static get observedAttributes(): string[];
    accept: string;
    multiple: boolean;
    maxFiles: number;
    capture: string;
    constructor();
    get type(): string;
    get maxSize(): number;
    set maxSize(size: number | string | null | undefined);
    get files(): FileList;
    set files(files: FileList | readonly File[] | null | undefined);
    get value(): string;
    set value(value: string | null | undefined);
    protected get control(): HTMLInputElement;
    protected get currentValue(): File[];
    protected get formValue(): FormValue;
    protected get restorable(): boolean;
    showPicker(): void;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    disconnectedCallback(): void;
    protected reset(): void;
    protected restore(): void;
    protected controlRendered(input: HTMLInputElement): void;
    protected render(): lit.TemplateResult;
}
interface SashFileInput {
    addEventListener<Type extends keyof SashFileInputEventMap>(type: Type, listener: (this: SashFileInput, event: SashFileInputEventMap[Type] & {
        readonly currentTarget: SashFileInput;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashFileInputEventMap>(type: Type, listener: (this: SashFileInput, event: SashFileInputEventMap[Type] & {
        readonly currentTarget: SashFileInput;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashFileInputAttributes<Flag> {
    'maxsize'?: Extract<SashFileInputProperties['maxSize'], string | number> | undefined;
    'maxfiles'?: Extract<SashFileInputProperties['maxFiles'], string | number> | undefined;
    'keeperror'?: Flag | undefined;
}

interface SashFileInputEventMap extends Omit<HTMLElementEventMap, keyof SashFileInputEvents>, SashFileInputEvents {
}

interface SashFileInputEvents {
    'reject': CustomEvent<{
        rejections: FileRejection[];
    }>;
    'cancel': Event;
    'input': Event;
    'change': Event;
    'invalid': Event;
}

interface SashFileInputOwn extends SashFileInputProperties, SashFileInputAttributes<boolean> {
    'onreject'?: Handler<SashFileInputEvents['reject'], SashFileInput> | undefined;
    'oncancel'?: Handler<SashFileInputEvents['cancel'], SashFileInput> | undefined;
    'oninput'?: Handler<SashFileInputEvents['input'], SashFileInput> | undefined;
    'onchange'?: Handler<SashFileInputEvents['change'], SashFileInput> | undefined;
    'oninvalid'?: Handler<SashFileInputEvents['invalid'], SashFileInput> | undefined;
}

interface SashFileInputProperties {
    'accept'?: SashFileInput['accept'] | null | undefined;
    'multiple'?: SashFileInput['multiple'] | null | undefined;
    'maxFiles'?: SashFileInput['maxFiles'] | `${number}` | null | undefined;
    'capture'?: SashFileInput['capture'] | null | undefined;
    'maxSize'?: (number | string | null | undefined) | undefined;
    'files'?: (FileList | readonly File[] | null | undefined) | undefined;
    'value'?: (string | null | undefined) | undefined;
    'label'?: SashFileInput['label'] | null | undefined;
    'hint'?: SashFileInput['hint'] | null | undefined;
    'error'?: SashFileInput['error'] | null | undefined;
    'keepError'?: SashFileInput['keepError'] | null | undefined;
    'required'?: SashFileInput['required'] | null | undefined;
    'validator'?: SashFileInput['validator'] | null | undefined;
    'name'?: SashFileInput['name'] | null | undefined;
    'disabled'?: SashFileInput['disabled'] | null | undefined;
    'size'?: SashFileInput['size'] | null | undefined;
    'form'?: (HTMLFormElement | string | null | undefined) | undefined;
}

type SashFileInputProps = Over<WrapperProps<sash_ui_react_SashFileInput>, SashFileInputProps_Own>;

type SashFileInputProps_Own = Over<SashFileInputProperties, {}> & SashFileInputProps_Own_Handlers;

interface SashFileInputProps_Own_Handlers {
    'onReject'?: Handler<SashFileInputEvents['reject'], SashFileInput> | undefined;
    'onCancel'?: Handler<SashFileInputEvents['cancel'], SashFileInput> | undefined;
    'onInput'?: Handler<SashFileInputEvents['input'], SashFileInput> | undefined;
    'onChange'?: Handler<SashFileInputEvents['input'], SashFileInput> | undefined;
    'onCommit'?: Handler<SashFileInputEvents['change'], SashFileInput> | undefined;
    'onInvalid'?: Handler<SashFileInputEvents['invalid'], SashFileInput> | undefined;
}

declare class SashFocusTrap extends SashElement {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    active: boolean;
    connectedCallback(): void;
    disconnectedCallback(): void;
    protected updated(changed: lit.PropertyValues): void;
    protected render(): lit.TemplateResult;
}
interface SashFocusTrap {
    addEventListener<Type extends keyof SashFocusTrapEventMap>(type: Type, listener: (this: SashFocusTrap, event: SashFocusTrapEventMap[Type] & {
        readonly currentTarget: SashFocusTrap;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashFocusTrapEventMap>(type: Type, listener: (this: SashFocusTrap, event: SashFocusTrapEventMap[Type] & {
        readonly currentTarget: SashFocusTrap;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashFocusTrapAttributes<Flag> {
}

interface SashFocusTrapEventMap extends Omit<HTMLElementEventMap, keyof SashFocusTrapEvents>, SashFocusTrapEvents {
}

interface SashFocusTrapEvents {
}

interface SashFocusTrapOwn extends SashFocusTrapProperties, SashFocusTrapAttributes<boolean> {
}

interface SashFocusTrapProperties {
    'active'?: SashFocusTrap['active'] | null | undefined;
}

type SashFocusTrapProps = Over<WrapperProps<sash_ui_react_SashFocusTrap>, SashFocusTrapProps_Own>;

type SashFocusTrapProps_Own = Over<SashFocusTrapProperties, {}> & SashFocusTrapProps_Own_Handlers;

interface SashFocusTrapProps_Own_Handlers {
}

declare class SashForm extends SashElement {
    static tagName: string;
    static dependencies: readonly ElementClass[];
    static styles: lit.CSSResultGroup;
    columns: number;
    size: Size;
    submitLabel: string;
    busy: boolean;
    lockWhileBusy: boolean;
    disabled: boolean;
    error: string;
    keepError: boolean;
    constructor();
    get fields(): readonly (Field | FieldGroup)[];
    set fields(fields: readonly (Field | FieldGroup)[] | null | undefined);
    get value(): FormValues;
    set value(value: object | '' | null | undefined);
    get defaultValue(): FormValues;
    set defaultValue(value: object | null | undefined);
    get errors(): Record<string, string>;
    set errors(errors: FieldErrors | null | undefined);
    get types(): FieldTypeMap;
    set types(types: FieldTypeMap | null | undefined);
    get validator(): FormValidator | null;
    set validator(validator: FormValidator | null | undefined);
    get dirty(): boolean;
    setValue(name: string, value: unknown): void;
    reset(value?: object): void;
    requestSubmit(submitter?: HTMLElement | null): void;
    waitUntil(saving: PromiseLike<unknown>): Promise<boolean>;
    checkValidity(): boolean;
    reportValidity(): boolean;
    focus(options?: FocusOptions): void;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    connectedCallback(): void;
    disconnectedCallback(): void;
    protected update(changed: lit.PropertyValues): void;
    protected render(): lit.TemplateResult;
}
interface SashForm {
    addEventListener<Type extends keyof SashFormEventMap>(type: Type, listener: (this: SashForm, event: SashFormEventMap[Type] & {
        readonly currentTarget: SashForm;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashFormEventMap>(type: Type, listener: (this: SashForm, event: SashFormEventMap[Type] & {
        readonly currentTarget: SashForm;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashFormAttributes<Flag> {
    'submitlabel'?: Extract<SashFormProperties['submitLabel'], string | number> | undefined;
    'lockwhilebusy'?: Flag | undefined;
    'keeperror'?: Flag | undefined;
}

interface SashFormEventMap extends Omit<HTMLElementEventMap, keyof SashFormEvents>, SashFormEvents {
}

interface SashFormEvents {
    'reset': Event;
    'submit': CustomEvent<{
        value: FormValues;
        submitter: HTMLElement | null;
    }>;
    'input': CustomEvent<{
        name: string;
        value: FormValues;
    }>;
    'change': CustomEvent<{
        name: string;
        value: FormValues;
    }>;
    'fielderror': CustomEvent<{
        name: string;
        error: Error;
    }>;
}

interface SashFormOwn extends SashFormProperties, SashFormAttributes<boolean> {
    'onreset'?: Handler<SashFormEvents['reset'], SashForm> | undefined;
    'onsubmit'?: Handler<SashFormEvents['submit'], SashForm> | undefined;
    'oninput'?: Handler<SashFormEvents['input'], SashForm> | undefined;
    'onchange'?: Handler<SashFormEvents['change'], SashForm> | undefined;
    'onfielderror'?: Handler<SashFormEvents['fielderror'], SashForm> | undefined;
}

interface SashFormProperties {
    'columns'?: SashForm['columns'] | `${number}` | null | undefined;
    'size'?: SashForm['size'] | null | undefined;
    'submitLabel'?: SashForm['submitLabel'] | null | undefined;
    'busy'?: SashForm['busy'] | null | undefined;
    'lockWhileBusy'?: SashForm['lockWhileBusy'] | null | undefined;
    'disabled'?: SashForm['disabled'] | null | undefined;
    'error'?: SashForm['error'] | null | undefined;
    'keepError'?: SashForm['keepError'] | null | undefined;
    'fields'?: (readonly (Field | FieldGroup)[] | null | undefined) | undefined;
    'value'?: (object | '' | null | undefined) | undefined;
    'defaultValue'?: (object | null | undefined) | undefined;
    'errors'?: (FieldErrors | null | undefined) | undefined;
    'types'?: (FieldTypeMap | null | undefined) | undefined;
    'validator'?: (FormValidator | null | undefined) | undefined;
}

type SashFormProps = Over<WrapperProps<sash_ui_react_SashForm>, SashFormProps_Own>;

type SashFormProps_Own = Over<SashFormProperties, {}> & SashFormProps_Own_Handlers;

interface SashFormProps_Own_Handlers {
    'onReset'?: Handler<SashFormEvents['reset'], SashForm> | undefined;
    'onSubmit'?: Handler<SashFormEvents['submit'], SashForm> | undefined;
    'onInput'?: Handler<SashFormEvents['input'], SashForm> | undefined;
    'onChange'?: Handler<SashFormEvents['input'], SashForm> | undefined;
    'onCommit'?: Handler<SashFormEvents['change'], SashForm> | undefined;
    'onFieldError'?: Handler<SashFormEvents['fielderror'], SashForm> | undefined;
}

declare class SashInput extends TextField {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    type: InputType;
    defaultValue: string;
    pattern: string;
    min: string;
    max: string;
    step: string;
    multiple: boolean;
    clearable: boolean;
    revealable: boolean;
    valueAsNumber: number;
    valueAsDate: Date | null;
    get list(): HTMLDataListElement | null;
    set list(list: HTMLDataListElement | string | null | undefined);
    protected get restorable(): boolean;
    stepUp(steps?: number): void;
    stepDown(steps?: number): void;
    showPicker(): void;
    disconnectedCallback(): void;
    protected reset(): void;
    protected controlRendered(input: HTMLInputElement): void;
    protected render(): lit.TemplateResult;
}
interface SashInput {
    addEventListener<Type extends keyof SashInputEventMap>(type: Type, listener: (this: SashInput, event: SashInputEventMap[Type] & {
        readonly currentTarget: SashInput;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashInputEventMap>(type: Type, listener: (this: SashInput, event: SashInputEventMap[Type] & {
        readonly currentTarget: SashInput;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashInputAttributes<Flag> {
    'readonly'?: Flag | undefined;
    'minlength'?: Extract<SashInputProperties['minLength'], string | number> | undefined;
    'maxlength'?: Extract<SashInputProperties['maxLength'], string | number> | undefined;
    'dirname'?: Extract<SashInputProperties['dirName'], string | number> | undefined;
    'keeperror'?: Flag | undefined;
}

interface SashInputEventMap extends Omit<HTMLElementEventMap, keyof SashInputEvents>, SashInputEvents {
}

interface SashInputEvents {
    'select': Event;
    'input': Event;
    'change': Event;
    'invalid': Event;
}

interface SashInputOwn extends SashInputProperties, SashInputAttributes<boolean> {
    'onselect'?: Handler<SashInputEvents['select'], SashInput> | undefined;
    'oninput'?: Handler<SashInputEvents['input'], SashInput> | undefined;
    'onchange'?: Handler<SashInputEvents['change'], SashInput> | undefined;
    'oninvalid'?: Handler<SashInputEvents['invalid'], SashInput> | undefined;
}

interface SashInputProperties {
    'type'?: SashInput['type'] | null | undefined;
    'defaultValue'?: SashInput['defaultValue'] | number | null | undefined;
    'pattern'?: SashInput['pattern'] | null | undefined;
    'min'?: SashInput['min'] | number | null | undefined;
    'max'?: SashInput['max'] | number | null | undefined;
    'step'?: SashInput['step'] | number | null | undefined;
    'multiple'?: SashInput['multiple'] | null | undefined;
    'clearable'?: SashInput['clearable'] | null | undefined;
    'revealable'?: SashInput['revealable'] | null | undefined;
    'valueAsNumber'?: SashInput['valueAsNumber'] | null | undefined;
    'valueAsDate'?: SashInput['valueAsDate'] | null | undefined;
    'list'?: (HTMLDataListElement | string | null | undefined) | undefined;
    'placeholder'?: SashInput['placeholder'] | null | undefined;
    'readOnly'?: SashInput['readOnly'] | null | undefined;
    'minLength'?: SashInput['minLength'] | `${number}` | null | undefined;
    'maxLength'?: SashInput['maxLength'] | `${number}` | null | undefined;
    'autocomplete'?: SashInput['autocomplete'] | null | undefined;
    'dirName'?: SashInput['dirName'] | null | undefined;
    'value'?: (string | number | null) | undefined;
    'label'?: SashInput['label'] | null | undefined;
    'hint'?: SashInput['hint'] | null | undefined;
    'error'?: SashInput['error'] | null | undefined;
    'keepError'?: SashInput['keepError'] | null | undefined;
    'required'?: SashInput['required'] | null | undefined;
    'validator'?: SashInput['validator'] | null | undefined;
    'name'?: SashInput['name'] | null | undefined;
    'disabled'?: SashInput['disabled'] | null | undefined;
    'size'?: SashInput['size'] | null | undefined;
    'form'?: (HTMLFormElement | string | null | undefined) | undefined;
}

type SashInputProps = Over<WrapperProps<sash_ui_react_SashInput>, SashInputProps_Own>;

type SashInputProps_Own = Over<SashInputProperties, {
    autoComplete?: string | undefined;
}> & SashInputProps_Own_Handlers;

interface SashInputProps_Own_Handlers {
    'onSelect'?: Handler<SashInputEvents['select'], SashInput> | undefined;
    'onInput'?: Handler<SashInputEvents['input'], SashInput> | undefined;
    'onChange'?: Handler<SashInputEvents['input'], SashInput> | undefined;
    'onCommit'?: Handler<SashInputEvents['change'], SashInput> | undefined;
    'onInvalid'?: Handler<SashInputEvents['invalid'], SashInput> | undefined;
}

declare class SashMenu extends Popup {
    static tagName: string;
    static dependencies: readonly ElementClass[];
    static styles: lit.CSSResultGroup;
    placement: Placement;
    trigger: MenuTrigger;
    get contextTarget(): Element | null;
    protected get opener(): HTMLElement | undefined;
    protected connected(): void;
    protected bind(trigger: HTMLElement): () => void;
    protected aim(): Aim;
    protected toggled(was: boolean): void;
    protected layer(): LayerOptions;
    protected present(layer: Layer): () => void;
    protected updated(changed: lit.PropertyValues): void;
    protected renderSurface(): lit.TemplateResult;
}
interface SashMenu {
    addEventListener<Type extends keyof SashMenuEventMap>(type: Type, listener: (this: SashMenu, event: SashMenuEventMap[Type] & {
        readonly currentTarget: SashMenu;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashMenuEventMap>(type: Type, listener: (this: SashMenu, event: SashMenuEventMap[Type] & {
        readonly currentTarget: SashMenu;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashMenuAttributes<Flag> {
}

interface SashMenuEventMap extends Omit<HTMLElementEventMap, keyof SashMenuEvents>, SashMenuEvents {
}

interface SashMenuEvents {
    'select': MenuSelectEvent;
    'beforetoggle': ToggleEvent;
    'toggle': ToggleEvent;
}

declare class SashMenuItem extends DormantElement {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    static get observedAttributes(): string[];
    type: MenuItemType;
    checked: boolean;
    name: string;
    disabled: boolean;
    variant: (typeof SashMenuItem_VARIANTS)[number];
    href: string;
    target: string;
    rel: string;
    download: string;
    constructor();
    get value(): string;
    set value(value: string | number | null | undefined);
    get label(): string;
    connectedCallback(): void;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    focus(options?: FocusOptions): void;
    click(): void;
    protected updated(changed: lit.PropertyValues): void;
    protected render(): lit.TemplateResult;
}
interface SashMenuItem {
    addEventListener<Type extends keyof SashMenuItemEventMap>(type: Type, listener: (this: SashMenuItem, event: SashMenuItemEventMap[Type] & {
        readonly currentTarget: SashMenuItem;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashMenuItemEventMap>(type: Type, listener: (this: SashMenuItem, event: SashMenuItemEventMap[Type] & {
        readonly currentTarget: SashMenuItem;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashMenuItemAttributes<Flag> {
}

interface SashMenuItemEventMap extends Omit<HTMLElementEventMap, keyof SashMenuItemEvents>, SashMenuItemEvents {
}

interface SashMenuItemEvents {
    'select': MenuSelectEvent;
}

interface SashMenuItemOwn extends SashMenuItemProperties, SashMenuItemAttributes<boolean> {
    'onselect'?: Handler<SashMenuItemEvents['select'], SashMenuItem> | undefined;
}

interface SashMenuItemProperties {
    'type'?: SashMenuItem['type'] | null | undefined;
    'checked'?: SashMenuItem['checked'] | null | undefined;
    'name'?: SashMenuItem['name'] | null | undefined;
    'disabled'?: SashMenuItem['disabled'] | null | undefined;
    'variant'?: SashMenuItem['variant'] | null | undefined;
    'href'?: SashMenuItem['href'] | null | undefined;
    'target'?: SashMenuItem['target'] | null | undefined;
    'rel'?: SashMenuItem['rel'] | null | undefined;
    'download'?: SashMenuItem['download'] | null | undefined;
    'value'?: (string | number | null | undefined) | undefined;
}

type SashMenuItemProps = Over<WrapperProps<sash_ui_react_SashMenuItem>, SashMenuItemProps_Own>;

type SashMenuItemProps_Own = Over<SashMenuItemProperties, {}> & SashMenuItemProps_Own_Handlers;

interface SashMenuItemProps_Own_Handlers {
    'onSelect'?: Handler<SashMenuItemEvents['select'], SashMenuItem> | undefined;
}

declare const SashMenuItem_VARIANTS: readonly [
    "default",
    "danger"
];

interface SashMenuOwn extends SashMenuProperties, SashMenuAttributes<boolean> {
    'onselect'?: Handler<SashMenuEvents['select'], SashMenu> | undefined;
    'onbeforetoggle'?: Handler<SashMenuEvents['beforetoggle'], SashMenu> | undefined;
    'ontoggle'?: Handler<SashMenuEvents['toggle'], SashMenu> | undefined;
}

interface SashMenuProperties {
    'placement'?: SashMenu['placement'] | null | undefined;
    'trigger'?: SashMenu['trigger'] | null | undefined;
    'label'?: SashMenu['label'] | null | undefined;
    'for'?: SashMenu['for'] | null | undefined;
    'anchor'?: (Anchor | null | undefined) | undefined;
    'open'?: SashMenu['open'] | null | undefined;
}

type SashMenuProps = Over<WrapperProps<sash_ui_react_SashMenu>, SashMenuProps_Own>;

type SashMenuProps_Own = Over<SashMenuProperties, {
    htmlFor?: string | undefined;
    defaultOpen?: boolean | undefined;
}> & SashMenuProps_Own_Handlers;

interface SashMenuProps_Own_Handlers {
    'onSelect'?: Handler<SashMenuEvents['select'], SashMenu> | undefined;
    'onBeforeToggle'?: Handler<SashMenuEvents['beforetoggle'], SashMenu> | undefined;
    'onToggle'?: Handler<SashMenuEvents['toggle'], SashMenu> | undefined;
}

declare class SashNumberInput extends LocaleField {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    format: NumberFormat;
    currency: string;
    unit: string;
    fractionDigits: number;
    noGrouping: boolean;
    noSteppers: boolean;
    get type(): 'number';
    get value(): string;
    set value(value: string | number | null | undefined);
    protected get currentValue(): string;
    disconnectedCallback(): void;
    protected controlRendered(input: HTMLInputElement): void;
}
interface SashNumberInput {
    addEventListener<Type extends keyof SashNumberInputEventMap>(type: Type, listener: (this: SashNumberInput, event: SashNumberInputEventMap[Type] & {
        readonly currentTarget: SashNumberInput;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashNumberInputEventMap>(type: Type, listener: (this: SashNumberInput, event: SashNumberInputEventMap[Type] & {
        readonly currentTarget: SashNumberInput;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashNumberInputAttributes<Flag> {
    'fractiondigits'?: Extract<SashNumberInputProperties['fractionDigits'], string | number> | undefined;
    'nogrouping'?: Flag | undefined;
    'nosteppers'?: Flag | undefined;
    'readonly'?: Flag | undefined;
    'keeperror'?: Flag | undefined;
}

interface SashNumberInputEventMap extends Omit<HTMLElementEventMap, keyof SashNumberInputEvents>, SashNumberInputEvents {
}

interface SashNumberInputEvents {
    'input': Event;
    'change': Event;
    'invalid': Event;
}

interface SashNumberInputOwn extends SashNumberInputProperties, SashNumberInputAttributes<boolean> {
    'oninput'?: Handler<SashNumberInputEvents['input'], SashNumberInput> | undefined;
    'onchange'?: Handler<SashNumberInputEvents['change'], SashNumberInput> | undefined;
    'oninvalid'?: Handler<SashNumberInputEvents['invalid'], SashNumberInput> | undefined;
}

interface SashNumberInputProperties {
    'format'?: SashNumberInput['format'] | null | undefined;
    'currency'?: SashNumberInput['currency'] | null | undefined;
    'unit'?: SashNumberInput['unit'] | null | undefined;
    'fractionDigits'?: SashNumberInput['fractionDigits'] | `${number}` | null | undefined;
    'noGrouping'?: SashNumberInput['noGrouping'] | null | undefined;
    'noSteppers'?: SashNumberInput['noSteppers'] | null | undefined;
    'value'?: (string | number | null | undefined) | undefined;
    'defaultValue'?: SashNumberInput['defaultValue'] | number | null | undefined;
    'min'?: SashNumberInput['min'] | number | null | undefined;
    'max'?: SashNumberInput['max'] | number | null | undefined;
    'step'?: SashNumberInput['step'] | number | null | undefined;
    'readOnly'?: SashNumberInput['readOnly'] | null | undefined;
    'placeholder'?: SashNumberInput['placeholder'] | null | undefined;
    'autocomplete'?: SashNumberInput['autocomplete'] | null | undefined;
    'clearable'?: SashNumberInput['clearable'] | null | undefined;
    'valueAsNumber'?: (number) | undefined;
    'label'?: SashNumberInput['label'] | null | undefined;
    'hint'?: SashNumberInput['hint'] | null | undefined;
    'error'?: SashNumberInput['error'] | null | undefined;
    'keepError'?: SashNumberInput['keepError'] | null | undefined;
    'required'?: SashNumberInput['required'] | null | undefined;
    'validator'?: SashNumberInput['validator'] | null | undefined;
    'name'?: SashNumberInput['name'] | null | undefined;
    'disabled'?: SashNumberInput['disabled'] | null | undefined;
    'size'?: SashNumberInput['size'] | null | undefined;
    'form'?: (HTMLFormElement | string | null | undefined) | undefined;
}

type SashNumberInputProps = Over<WrapperProps<sash_ui_react_SashNumberInput>, SashNumberInputProps_Own>;

type SashNumberInputProps_Own = Over<SashNumberInputProperties, {
    autoComplete?: string | undefined;
}> & SashNumberInputProps_Own_Handlers;

interface SashNumberInputProps_Own_Handlers {
    'onInput'?: Handler<SashNumberInputEvents['input'], SashNumberInput> | undefined;
    'onChange'?: Handler<SashNumberInputEvents['input'], SashNumberInput> | undefined;
    'onCommit'?: Handler<SashNumberInputEvents['change'], SashNumberInput> | undefined;
    'onInvalid'?: Handler<SashNumberInputEvents['invalid'], SashNumberInput> | undefined;
}

declare class SashOption extends DormantElement {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    static get observedAttributes(): string[];
    disabled: boolean;
    defaultSelected: boolean;
    get value(): string;
    set value(value: string | number | null);
    get label(): string;
    set label(label: string | null | undefined);
    get text(): string;
    set text(text: string);
    get selected(): boolean;
    set selected(selected: boolean | null | undefined);
    get index(): number;
    get form(): HTMLFormElement | null;
    connectedCallback(): void;
    disconnectedCallback(): void;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    protected render(): lit.TemplateResult;
}
interface SashOption {
    addEventListener<Type extends keyof SashOptionEventMap>(type: Type, listener: (this: SashOption, event: SashOptionEventMap[Type] & {
        readonly currentTarget: SashOption;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashOptionEventMap>(type: Type, listener: (this: SashOption, event: SashOptionEventMap[Type] & {
        readonly currentTarget: SashOption;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashOptionAttributes<Flag> {
}

interface SashOptionEventMap extends Omit<HTMLElementEventMap, keyof SashOptionEvents>, SashOptionEvents {
}

interface SashOptionEvents {
}

declare class SashOptionGroup extends DormantElement {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    label: string;
    disabled: boolean;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    protected render(): lit.TemplateResult;
}
interface SashOptionGroup {
    addEventListener<Type extends keyof SashOptionGroupEventMap>(type: Type, listener: (this: SashOptionGroup, event: SashOptionGroupEventMap[Type] & {
        readonly currentTarget: SashOptionGroup;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashOptionGroupEventMap>(type: Type, listener: (this: SashOptionGroup, event: SashOptionGroupEventMap[Type] & {
        readonly currentTarget: SashOptionGroup;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashOptionGroupAttributes<Flag> {
}

interface SashOptionGroupEventMap extends Omit<HTMLElementEventMap, keyof SashOptionGroupEvents>, SashOptionGroupEvents {
}

interface SashOptionGroupEvents {
}

interface SashOptionGroupOwn extends SashOptionGroupProperties, SashOptionGroupAttributes<boolean> {
}

interface SashOptionGroupProperties {
    'label'?: SashOptionGroup['label'] | null | undefined;
    'disabled'?: SashOptionGroup['disabled'] | null | undefined;
}

type SashOptionGroupProps = Over<WrapperProps<sash_ui_react_SashOptionGroup>, SashOptionGroupProps_Own>;

type SashOptionGroupProps_Own = Over<SashOptionGroupProperties, {}> & SashOptionGroupProps_Own_Handlers;

interface SashOptionGroupProps_Own_Handlers {
}

interface SashOptionOwn extends SashOptionProperties, SashOptionAttributes<boolean> {
}

interface SashOptionProperties {
    'disabled'?: SashOption['disabled'] | null | undefined;
    'defaultSelected'?: SashOption['defaultSelected'] | null | undefined;
    'value'?: (string | number | null) | undefined;
    'label'?: (string | null | undefined) | undefined;
    'selected'?: (boolean | null | undefined) | undefined;
}

type SashOptionProps = Over<WrapperProps<sash_ui_react_SashOption>, SashOptionProps_Own>;

type SashOptionProps_Own = Over<SashOptionProperties, {}> & SashOptionProps_Own_Handlers;

interface SashOptionProps_Own_Handlers {
}

declare class SashOutlet extends Base {
    static tagName: string;
}
interface SashOutlet {
    addEventListener<Type extends keyof SashOutletEventMap>(type: Type, listener: (this: SashOutlet, event: SashOutletEventMap[Type] & {
        readonly currentTarget: SashOutlet;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashOutletEventMap>(type: Type, listener: (this: SashOutlet, event: SashOutletEventMap[Type] & {
        readonly currentTarget: SashOutlet;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashOutletAttributes<Flag> {
}

interface SashOutletEventMap extends Omit<HTMLElementEventMap, keyof SashOutletEvents>, SashOutletEvents {
}

interface SashOutletEvents {
}

interface SashOutletOwn extends SashOutletProperties, SashOutletAttributes<boolean> {
}

interface SashOutletProperties {
}

type SashOutletProps = Over<WrapperProps<sash_ui_react_SashOutlet>, SashOutletProps_Own>;

type SashOutletProps_Own = Over<SashOutletProperties, {}> & SashOutletProps_Own_Handlers;

interface SashOutletProps_Own_Handlers {
}

declare class SashPopover extends Popup {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    placement: Placement;
    trigger: PopoverTrigger;
    closedBy: ClosedBy;
    arrow: boolean;
    trap: boolean;
    protected bind(trigger: HTMLElement): () => void;
    protected layer(): LayerOptions;
    protected present(layer: Layer): () => void;
    protected renderSurface(): lit.TemplateResult;
}
interface SashPopover {
    addEventListener<Type extends keyof SashPopoverEventMap>(type: Type, listener: (this: SashPopover, event: SashPopoverEventMap[Type] & {
        readonly currentTarget: SashPopover;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashPopoverEventMap>(type: Type, listener: (this: SashPopover, event: SashPopoverEventMap[Type] & {
        readonly currentTarget: SashPopover;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashPopoverAttributes<Flag> {
    'closedby'?: Extract<SashPopoverProperties['closedBy'], string | number> | undefined;
}

interface SashPopoverEventMap extends Omit<HTMLElementEventMap, keyof SashPopoverEvents>, SashPopoverEvents {
}

interface SashPopoverEvents {
    'cancel': Event;
    'beforetoggle': ToggleEvent;
    'toggle': ToggleEvent;
}

interface SashPopoverOwn extends SashPopoverProperties, SashPopoverAttributes<boolean> {
    'oncancel'?: Handler<SashPopoverEvents['cancel'], SashPopover> | undefined;
    'onbeforetoggle'?: Handler<SashPopoverEvents['beforetoggle'], SashPopover> | undefined;
    'ontoggle'?: Handler<SashPopoverEvents['toggle'], SashPopover> | undefined;
}

interface SashPopoverProperties {
    'placement'?: SashPopover['placement'] | null | undefined;
    'trigger'?: SashPopover['trigger'] | null | undefined;
    'closedBy'?: SashPopover['closedBy'] | null | undefined;
    'arrow'?: SashPopover['arrow'] | null | undefined;
    'trap'?: SashPopover['trap'] | null | undefined;
    'label'?: SashPopover['label'] | null | undefined;
    'for'?: SashPopover['for'] | null | undefined;
    'anchor'?: (Anchor | null | undefined) | undefined;
    'open'?: SashPopover['open'] | null | undefined;
}

type SashPopoverProps = Over<WrapperProps<sash_ui_react_SashPopover>, SashPopoverProps_Own>;

type SashPopoverProps_Own = Over<SashPopoverProperties, {
    htmlFor?: string | undefined;
    defaultOpen?: boolean | undefined;
}> & SashPopoverProps_Own_Handlers;

interface SashPopoverProps_Own_Handlers {
    'onCancel'?: Handler<SashPopoverEvents['cancel'], SashPopover> | undefined;
    'onBeforeToggle'?: Handler<SashPopoverEvents['beforetoggle'], SashPopover> | undefined;
    'onToggle'?: Handler<SashPopoverEvents['toggle'], SashPopover> | undefined;
}

declare class SashRadio extends Checkable {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    static get observedAttributes(): string[];
    constructor();
    get type(): 'radio';
    set type(_: 'radio');
    connectedCallback(): void;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    protected controlRendered(input: HTMLInputElement): void;
    protected render(): lit.TemplateResult;
}
interface SashRadio {
    addEventListener<Type extends keyof SashRadioEventMap>(type: Type, listener: (this: SashRadio, event: SashRadioEventMap[Type] & {
        readonly currentTarget: SashRadio;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashRadioEventMap>(type: Type, listener: (this: SashRadio, event: SashRadioEventMap[Type] & {
        readonly currentTarget: SashRadio;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashRadioAttributes<Flag> {
    'keeperror'?: Flag | undefined;
}

interface SashRadioEventMap extends Omit<HTMLElementEventMap, keyof SashRadioEvents>, SashRadioEvents {
}

interface SashRadioEvents {
    'input': Event;
    'change': Event;
    'invalid': Event;
}

declare class SashRadioGroup extends ChoiceGroup<string> {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    defaultValue: string;
    get value(): string;
    set value(value: string | number | null | undefined);
    protected get currentValue(): string;
    protected restore(value: string): void;
}
interface SashRadioGroup {
    addEventListener<Type extends keyof SashRadioGroupEventMap>(type: Type, listener: (this: SashRadioGroup, event: SashRadioGroupEventMap[Type] & {
        readonly currentTarget: SashRadioGroup;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashRadioGroupEventMap>(type: Type, listener: (this: SashRadioGroup, event: SashRadioGroupEventMap[Type] & {
        readonly currentTarget: SashRadioGroup;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashRadioGroupAttributes<Flag> {
    'keeperror'?: Flag | undefined;
}

interface SashRadioGroupEventMap extends Omit<HTMLElementEventMap, keyof SashRadioGroupEvents>, SashRadioGroupEvents {
}

interface SashRadioGroupEvents {
    'input': Event;
    'change': Event;
    'invalid': Event;
}

interface SashRadioGroupOwn extends SashRadioGroupProperties, SashRadioGroupAttributes<boolean> {
    'oninput'?: Handler<SashRadioGroupEvents['input'], SashRadioGroup> | undefined;
    'onchange'?: Handler<SashRadioGroupEvents['change'], SashRadioGroup> | undefined;
    'oninvalid'?: Handler<SashRadioGroupEvents['invalid'], SashRadioGroup> | undefined;
}

interface SashRadioGroupProperties {
    'defaultValue'?: SashRadioGroup['defaultValue'] | number | null | undefined;
    'value'?: (string | number | null | undefined) | undefined;
    'orientation'?: SashRadioGroup['orientation'] | null | undefined;
    'label'?: SashRadioGroup['label'] | null | undefined;
    'hint'?: SashRadioGroup['hint'] | null | undefined;
    'error'?: SashRadioGroup['error'] | null | undefined;
    'keepError'?: SashRadioGroup['keepError'] | null | undefined;
    'required'?: SashRadioGroup['required'] | null | undefined;
    'validator'?: SashRadioGroup['validator'] | null | undefined;
    'name'?: SashRadioGroup['name'] | null | undefined;
    'disabled'?: SashRadioGroup['disabled'] | null | undefined;
    'size'?: SashRadioGroup['size'] | null | undefined;
    'form'?: (HTMLFormElement | string | null | undefined) | undefined;
}

type SashRadioGroupProps = Over<WrapperProps<sash_ui_react_SashRadioGroup>, SashRadioGroupProps_Own>;

type SashRadioGroupProps_Own = Over<SashRadioGroupProperties, {}> & SashRadioGroupProps_Own_Handlers;

interface SashRadioGroupProps_Own_Handlers {
    'onInput'?: Handler<SashRadioGroupEvents['input'], SashRadioGroup> | undefined;
    'onChange'?: Handler<SashRadioGroupEvents['input'], SashRadioGroup> | undefined;
    'onCommit'?: Handler<SashRadioGroupEvents['change'], SashRadioGroup> | undefined;
    'onInvalid'?: Handler<SashRadioGroupEvents['invalid'], SashRadioGroup> | undefined;
}

interface SashRadioOwn extends SashRadioProperties, SashRadioAttributes<boolean> {
    'oninput'?: Handler<SashRadioEvents['input'], SashRadio> | undefined;
    'onchange'?: Handler<SashRadioEvents['change'], SashRadio> | undefined;
    'oninvalid'?: Handler<SashRadioEvents['invalid'], SashRadio> | undefined;
}

interface SashRadioProperties {
    'defaultChecked'?: SashRadio['defaultChecked'] | null | undefined;
    'value'?: (unknown) | undefined;
    'checked'?: (boolean | null | undefined) | undefined;
    'label'?: SashRadio['label'] | null | undefined;
    'hint'?: SashRadio['hint'] | null | undefined;
    'error'?: SashRadio['error'] | null | undefined;
    'keepError'?: SashRadio['keepError'] | null | undefined;
    'required'?: SashRadio['required'] | null | undefined;
    'validator'?: SashRadio['validator'] | null | undefined;
    'name'?: SashRadio['name'] | null | undefined;
    'disabled'?: SashRadio['disabled'] | null | undefined;
    'size'?: SashRadio['size'] | null | undefined;
    'form'?: (HTMLFormElement | string | null | undefined) | undefined;
}

type SashRadioProps = Over<WrapperProps<sash_ui_react_SashRadio>, SashRadioProps_Own>;

type SashRadioProps_Own = Over<SashRadioProperties, {}> & SashRadioProps_Own_Handlers;

interface SashRadioProps_Own_Handlers {
    'onInput'?: Handler<SashRadioEvents['input'], SashRadio> | undefined;
    'onChange'?: Handler<SashRadioEvents['input'], SashRadio> | undefined;
    'onCommit'?: Handler<SashRadioEvents['change'], SashRadio> | undefined;
    'onInvalid'?: Handler<SashRadioEvents['invalid'], SashRadio> | undefined;
}

declare class SashSelect extends ListControl<SashOption> {
    static tagName: string;
    static dependencies: readonly ElementClass[];
    static get observedAttributes(): string[];
    get type(): 'select-one' | 'select-multiple';
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    protected controlRendered(control: HTMLElement): void;
    protected render(): lit.TemplateResult;
}
interface SashSelect {
    addEventListener<Type extends keyof SashSelectEventMap>(type: Type, listener: (this: SashSelect, event: SashSelectEventMap[Type] & {
        readonly currentTarget: SashSelect;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashSelectEventMap>(type: Type, listener: (this: SashSelect, event: SashSelectEventMap[Type] & {
        readonly currentTarget: SashSelect;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashSelectAttributes<Flag> {
    'keeperror'?: Flag | undefined;
}

interface SashSelectEventMap extends Omit<HTMLElementEventMap, keyof SashSelectEvents>, SashSelectEvents {
}

interface SashSelectEvents {
    'beforetoggle': ToggleEvent;
    'toggle': ToggleEvent;
    'input': Event;
    'change': Event;
    'invalid': Event;
}

interface SashSelectOwn extends SashSelectProperties, SashSelectAttributes<boolean> {
    'onbeforetoggle'?: Handler<SashSelectEvents['beforetoggle'], SashSelect> | undefined;
    'ontoggle'?: Handler<SashSelectEvents['toggle'], SashSelect> | undefined;
    'oninput'?: Handler<SashSelectEvents['input'], SashSelect> | undefined;
    'onchange'?: Handler<SashSelectEvents['change'], SashSelect> | undefined;
    'oninvalid'?: Handler<SashSelectEvents['invalid'], SashSelect> | undefined;
}

interface SashSelectProperties {
    'multiple'?: SashSelect['multiple'] | null | undefined;
    'placeholder'?: SashSelect['placeholder'] | null | undefined;
    'defaultValue'?: SashSelect['defaultValue'] | number | null | undefined;
    'open'?: SashSelect['open'] | null | undefined;
    'clearable'?: SashSelect['clearable'] | null | undefined;
    'autocomplete'?: SashSelect['autocomplete'] | null | undefined;
    'value'?: (Values) | undefined;
    'options'?: (readonly OptionData[] | null | undefined) | undefined;
    'label'?: SashSelect['label'] | null | undefined;
    'hint'?: SashSelect['hint'] | null | undefined;
    'error'?: SashSelect['error'] | null | undefined;
    'keepError'?: SashSelect['keepError'] | null | undefined;
    'required'?: SashSelect['required'] | null | undefined;
    'validator'?: SashSelect['validator'] | null | undefined;
    'name'?: SashSelect['name'] | null | undefined;
    'disabled'?: SashSelect['disabled'] | null | undefined;
    'size'?: SashSelect['size'] | null | undefined;
    'form'?: (HTMLFormElement | string | null | undefined) | undefined;
}

type SashSelectProps = Over<WrapperProps<sash_ui_react_SashSelect>, SashSelectProps_Own>;

type SashSelectProps_Own = Over<SashSelectProperties, {
    autoComplete?: string | undefined;
    defaultOpen?: boolean | undefined;
    defaultValue?: SashSelectProperties['value'];
}> & SashSelectProps_Own_Handlers;

interface SashSelectProps_Own_Handlers {
    'onBeforeToggle'?: Handler<SashSelectEvents['beforetoggle'], SashSelect> | undefined;
    'onToggle'?: Handler<SashSelectEvents['toggle'], SashSelect> | undefined;
    'onInput'?: Handler<SashSelectEvents['input'], SashSelect> | undefined;
    'onChange'?: Handler<SashSelectEvents['input'], SashSelect> | undefined;
    'onCommit'?: Handler<SashSelectEvents['change'], SashSelect> | undefined;
    'onInvalid'?: Handler<SashSelectEvents['invalid'], SashSelect> | undefined;
}

declare class SashSlider extends FormControl<string | string[]> {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    static get observedAttributes(): string[];
    defaultValue: string;
    min: string;
    max: string;
    step: string;
    range: boolean;
    orientation: Orientation;
    unit: string;
    get type(): 'range';
    get value(): string | string[];
    set value(value: Values);
    get valueAsNumber(): number;
    set valueAsNumber(value: number);
    get formatter(): ((value: number) => string) | null;
    set formatter(formatter: ((value: number) => string) | null | undefined);
    get marks(): Marks;
    set marks(marks: Marks | string | null | undefined);
    protected get control(): HTMLInputElement;
    protected get currentValue(): string | string[];
    protected get formValue(): FormValue;
    protected get restorable(): boolean;
    stepUp(steps?: number): void;
    stepDown(steps?: number): void;
    protected reset(): void;
    protected restore(value: string | string[]): void;
    protected edited(): void;
    protected controlRendered(): void;
    protected render(): lit.TemplateResult;
}
interface SashSlider {
    addEventListener<Type extends keyof SashSliderEventMap>(type: Type, listener: (this: SashSlider, event: SashSliderEventMap[Type] & {
        readonly currentTarget: SashSlider;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashSliderEventMap>(type: Type, listener: (this: SashSlider, event: SashSliderEventMap[Type] & {
        readonly currentTarget: SashSlider;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashSliderAttributes<Flag> {
    'keeperror'?: Flag | undefined;
}

interface SashSliderEventMap extends Omit<HTMLElementEventMap, keyof SashSliderEvents>, SashSliderEvents {
}

interface SashSliderEvents {
    'input': Event;
    'change': Event;
    'invalid': Event;
}

interface SashSliderOwn extends SashSliderProperties, SashSliderAttributes<boolean> {
    'oninput'?: Handler<SashSliderEvents['input'], SashSlider> | undefined;
    'onchange'?: Handler<SashSliderEvents['change'], SashSlider> | undefined;
    'oninvalid'?: Handler<SashSliderEvents['invalid'], SashSlider> | undefined;
}

interface SashSliderProperties {
    'defaultValue'?: SashSlider['defaultValue'] | number | null | undefined;
    'min'?: SashSlider['min'] | number | null | undefined;
    'max'?: SashSlider['max'] | number | null | undefined;
    'step'?: SashSlider['step'] | number | null | undefined;
    'range'?: SashSlider['range'] | null | undefined;
    'orientation'?: SashSlider['orientation'] | null | undefined;
    'unit'?: SashSlider['unit'] | null | undefined;
    'value'?: (Values) | undefined;
    'valueAsNumber'?: (number) | undefined;
    'formatter'?: (((value: number) => string) | null | undefined) | undefined;
    'marks'?: (Marks | string | null | undefined) | undefined;
    'label'?: SashSlider['label'] | null | undefined;
    'hint'?: SashSlider['hint'] | null | undefined;
    'error'?: SashSlider['error'] | null | undefined;
    'keepError'?: SashSlider['keepError'] | null | undefined;
    'required'?: SashSlider['required'] | null | undefined;
    'validator'?: SashSlider['validator'] | null | undefined;
    'name'?: SashSlider['name'] | null | undefined;
    'disabled'?: SashSlider['disabled'] | null | undefined;
    'size'?: SashSlider['size'] | null | undefined;
    'form'?: (HTMLFormElement | string | null | undefined) | undefined;
}

type SashSliderProps = Over<WrapperProps<sash_ui_react_SashSlider>, SashSliderProps_Own>;

type SashSliderProps_Own = Over<SashSliderProperties, {
    defaultValue?: SashSliderProperties['value'];
}> & SashSliderProps_Own_Handlers;

interface SashSliderProps_Own_Handlers {
    'onInput'?: Handler<SashSliderEvents['input'], SashSlider> | undefined;
    'onChange'?: Handler<SashSliderEvents['input'], SashSlider> | undefined;
    'onCommit'?: Handler<SashSliderEvents['change'], SashSlider> | undefined;
    'onInvalid'?: Handler<SashSliderEvents['invalid'], SashSlider> | undefined;
}

declare class SashSwitch extends Checkable {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    get type(): 'checkbox';
    set type(_: 'checkbox');
    protected render(): lit.TemplateResult;
}
interface SashSwitch {
    addEventListener<Type extends keyof SashSwitchEventMap>(type: Type, listener: (this: SashSwitch, event: SashSwitchEventMap[Type] & {
        readonly currentTarget: SashSwitch;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashSwitchEventMap>(type: Type, listener: (this: SashSwitch, event: SashSwitchEventMap[Type] & {
        readonly currentTarget: SashSwitch;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashSwitchAttributes<Flag> {
    'keeperror'?: Flag | undefined;
}

interface SashSwitchEventMap extends Omit<HTMLElementEventMap, keyof SashSwitchEvents>, SashSwitchEvents {
}

interface SashSwitchEvents {
    'input': Event;
    'change': Event;
    'invalid': Event;
}

interface SashSwitchOwn extends SashSwitchProperties, SashSwitchAttributes<boolean> {
    'oninput'?: Handler<SashSwitchEvents['input'], SashSwitch> | undefined;
    'onchange'?: Handler<SashSwitchEvents['change'], SashSwitch> | undefined;
    'oninvalid'?: Handler<SashSwitchEvents['invalid'], SashSwitch> | undefined;
}

interface SashSwitchProperties {
    'defaultChecked'?: SashSwitch['defaultChecked'] | null | undefined;
    'value'?: (unknown) | undefined;
    'checked'?: (boolean | null | undefined) | undefined;
    'label'?: SashSwitch['label'] | null | undefined;
    'hint'?: SashSwitch['hint'] | null | undefined;
    'error'?: SashSwitch['error'] | null | undefined;
    'keepError'?: SashSwitch['keepError'] | null | undefined;
    'required'?: SashSwitch['required'] | null | undefined;
    'validator'?: SashSwitch['validator'] | null | undefined;
    'name'?: SashSwitch['name'] | null | undefined;
    'disabled'?: SashSwitch['disabled'] | null | undefined;
    'size'?: SashSwitch['size'] | null | undefined;
    'form'?: (HTMLFormElement | string | null | undefined) | undefined;
}

type SashSwitchProps = Over<WrapperProps<sash_ui_react_SashSwitch>, SashSwitchProps_Own>;

type SashSwitchProps_Own = Over<SashSwitchProperties, {}> & SashSwitchProps_Own_Handlers;

interface SashSwitchProps_Own_Handlers {
    'onInput'?: Handler<SashSwitchEvents['input'], SashSwitch> | undefined;
    'onChange'?: Handler<SashSwitchEvents['input'], SashSwitch> | undefined;
    'onCommit'?: Handler<SashSwitchEvents['change'], SashSwitch> | undefined;
    'onInvalid'?: Handler<SashSwitchEvents['invalid'], SashSwitch> | undefined;
}

declare class SashTab extends SashElement {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    static get observedAttributes(): string[];
    value: string;
    disabled: boolean;
    closable: boolean;
    href: string;
    connectedCallback(): void;
    focus(options?: FocusOptions): void;
    blur(): void;
    click(): void;
    protected willUpdate(changed: lit.PropertyValues): void;
    protected updated(changed: lit.PropertyValues): void;
    protected render(): lit.TemplateResult;
}
interface SashTab {
    addEventListener<Type extends keyof SashTabEventMap>(type: Type, listener: (this: SashTab, event: SashTabEventMap[Type] & {
        readonly currentTarget: SashTab;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashTabEventMap>(type: Type, listener: (this: SashTab, event: SashTabEventMap[Type] & {
        readonly currentTarget: SashTab;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashTabAttributes<Flag> {
}

interface SashTabEventMap extends Omit<HTMLElementEventMap, keyof SashTabEvents>, SashTabEvents {
}

interface SashTabEvents {
}

interface SashTabOwn extends SashTabProperties, SashTabAttributes<boolean> {
}

declare class SashTabPanel extends SashElement {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    static get observedAttributes(): string[];
    value: string;
    constructor();
    connectedCallback(): void;
    protected willUpdate(changed: lit.PropertyValues): void;
    protected updated(changed: lit.PropertyValues): void;
    protected render(): lit.TemplateResult;
}
interface SashTabPanel {
    addEventListener<Type extends keyof SashTabPanelEventMap>(type: Type, listener: (this: SashTabPanel, event: SashTabPanelEventMap[Type] & {
        readonly currentTarget: SashTabPanel;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashTabPanelEventMap>(type: Type, listener: (this: SashTabPanel, event: SashTabPanelEventMap[Type] & {
        readonly currentTarget: SashTabPanel;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashTabPanelAttributes<Flag> {
}

interface SashTabPanelEventMap extends Omit<HTMLElementEventMap, keyof SashTabPanelEvents>, SashTabPanelEvents {
}

interface SashTabPanelEvents {
}

interface SashTabPanelOwn extends SashTabPanelProperties, SashTabPanelAttributes<boolean> {
}

interface SashTabPanelProperties {
    'value'?: SashTabPanel['value'] | number | null | undefined;
}

type SashTabPanelProps = Over<WrapperProps<sash_ui_react_SashTabPanel>, SashTabPanelProps_Own>;

type SashTabPanelProps_Own = Over<SashTabPanelProperties, {}> & SashTabPanelProps_Own_Handlers;

interface SashTabPanelProps_Own_Handlers {
}

interface SashTabProperties {
    'value'?: SashTab['value'] | number | null | undefined;
    'disabled'?: SashTab['disabled'] | null | undefined;
    'closable'?: SashTab['closable'] | null | undefined;
    'href'?: SashTab['href'] | null | undefined;
}

type SashTabProps = Over<WrapperProps<sash_ui_react_SashTab>, SashTabProps_Own>;

type SashTabProps_Own = Over<SashTabProperties, {}> & SashTabProps_Own_Handlers;

interface SashTabProps_Own_Handlers {
}

declare class SashTabs extends SashElement {
    static tagName: string;
    static dependencies: readonly ElementClass[];
    static styles: lit.CSSResultGroup;
    static get observedAttributes(): string[];
    label: string;
    orientation: Orientation;
    activation: TabActivation;
    get value(): string;
    set value(value: string | number | null | undefined);
    get router(): TabsRouter | null;
    set router(router: TabsRouter | null | undefined);
    connectedCallback(): void;
    disconnectedCallback(): void;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
    focus(options?: FocusOptions): void;
    protected updated(changed: lit.PropertyValues): void;
    protected render(): lit.TemplateResult;
}
interface SashTabs {
    addEventListener<Type extends keyof SashTabsEventMap>(type: Type, listener: (this: SashTabs, event: SashTabsEventMap[Type] & {
        readonly currentTarget: SashTabs;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashTabsEventMap>(type: Type, listener: (this: SashTabs, event: SashTabsEventMap[Type] & {
        readonly currentTarget: SashTabs;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashTabsAttributes<Flag> {
}

interface SashTabsEventMap extends Omit<HTMLElementEventMap, keyof SashTabsEvents>, SashTabsEvents {
}

interface SashTabsEvents {
    'tabchange': TabChangeEvent;
    'tabclose': TabCloseEvent;
}

interface SashTabsOwn extends SashTabsProperties, SashTabsAttributes<boolean> {
    'ontabchange'?: Handler<SashTabsEvents['tabchange'], SashTabs> | undefined;
    'ontabclose'?: Handler<SashTabsEvents['tabclose'], SashTabs> | undefined;
}

interface SashTabsProperties {
    'label'?: SashTabs['label'] | null | undefined;
    'orientation'?: SashTabs['orientation'] | null | undefined;
    'activation'?: SashTabs['activation'] | null | undefined;
    'value'?: (string | number | null | undefined) | undefined;
    'router'?: (TabsRouter | null | undefined) | undefined;
}

type SashTabsProps = Over<WrapperProps<sash_ui_react_SashTabs>, SashTabsProps_Own>;

type SashTabsProps_Own = Over<SashTabsProperties, {}> & SashTabsProps_Own_Handlers;

interface SashTabsProps_Own_Handlers {
    'onTabChange'?: Handler<SashTabsEvents['tabchange'], SashTabs> | undefined;
    'onTabClose'?: Handler<SashTabsEvents['tabclose'], SashTabs> | undefined;
}

declare class SashTextarea extends TextField {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    static get observedAttributes(): string[];
    rows: number;
    cols: number;
    wrap: string;
    counter: boolean;
    get type(): 'textarea';
    get defaultValue(): string;
    set defaultValue(value: string | number | null | undefined);
    get textLength(): number;
    protected get control(): HTMLInputElement;
    protected firstUpdated(): void;
    protected controlRendered(textarea: HTMLInputElement): void;
    protected render(): lit.TemplateResult;
}
interface SashTextarea {
    addEventListener<Type extends keyof SashTextareaEventMap>(type: Type, listener: (this: SashTextarea, event: SashTextareaEventMap[Type] & {
        readonly currentTarget: SashTextarea;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashTextareaEventMap>(type: Type, listener: (this: SashTextarea, event: SashTextareaEventMap[Type] & {
        readonly currentTarget: SashTextarea;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashTextareaAttributes<Flag> {
    'readonly'?: Flag | undefined;
    'minlength'?: Extract<SashTextareaProperties['minLength'], string | number> | undefined;
    'maxlength'?: Extract<SashTextareaProperties['maxLength'], string | number> | undefined;
    'dirname'?: Extract<SashTextareaProperties['dirName'], string | number> | undefined;
    'keeperror'?: Flag | undefined;
}

interface SashTextareaEventMap extends Omit<HTMLElementEventMap, keyof SashTextareaEvents>, SashTextareaEvents {
}

interface SashTextareaEvents {
    'select': Event;
    'input': Event;
    'change': Event;
    'invalid': Event;
}

interface SashTextareaOwn extends SashTextareaProperties, SashTextareaAttributes<boolean> {
    'onselect'?: Handler<SashTextareaEvents['select'], SashTextarea> | undefined;
    'oninput'?: Handler<SashTextareaEvents['input'], SashTextarea> | undefined;
    'onchange'?: Handler<SashTextareaEvents['change'], SashTextarea> | undefined;
    'oninvalid'?: Handler<SashTextareaEvents['invalid'], SashTextarea> | undefined;
}

interface SashTextareaProperties {
    'rows'?: SashTextarea['rows'] | `${number}` | null | undefined;
    'cols'?: SashTextarea['cols'] | `${number}` | null | undefined;
    'wrap'?: SashTextarea['wrap'] | null | undefined;
    'counter'?: SashTextarea['counter'] | null | undefined;
    'defaultValue'?: (string | number | null | undefined) | undefined;
    'placeholder'?: SashTextarea['placeholder'] | null | undefined;
    'readOnly'?: SashTextarea['readOnly'] | null | undefined;
    'minLength'?: SashTextarea['minLength'] | `${number}` | null | undefined;
    'maxLength'?: SashTextarea['maxLength'] | `${number}` | null | undefined;
    'autocomplete'?: SashTextarea['autocomplete'] | null | undefined;
    'dirName'?: SashTextarea['dirName'] | null | undefined;
    'value'?: (string | number | null) | undefined;
    'label'?: SashTextarea['label'] | null | undefined;
    'hint'?: SashTextarea['hint'] | null | undefined;
    'error'?: SashTextarea['error'] | null | undefined;
    'keepError'?: SashTextarea['keepError'] | null | undefined;
    'required'?: SashTextarea['required'] | null | undefined;
    'validator'?: SashTextarea['validator'] | null | undefined;
    'name'?: SashTextarea['name'] | null | undefined;
    'disabled'?: SashTextarea['disabled'] | null | undefined;
    'size'?: SashTextarea['size'] | null | undefined;
    'form'?: (HTMLFormElement | string | null | undefined) | undefined;
}

type SashTextareaProps = Over<WrapperProps<sash_ui_react_SashTextarea>, SashTextareaProps_Own>;

type SashTextareaProps_Own = Over<SashTextareaProperties, {
    autoComplete?: string | undefined;
}> & SashTextareaProps_Own_Handlers;

interface SashTextareaProps_Own_Handlers {
    'onSelect'?: Handler<SashTextareaEvents['select'], SashTextarea> | undefined;
    'onInput'?: Handler<SashTextareaEvents['input'], SashTextarea> | undefined;
    'onChange'?: Handler<SashTextareaEvents['input'], SashTextarea> | undefined;
    'onCommit'?: Handler<SashTextareaEvents['change'], SashTextarea> | undefined;
    'onInvalid'?: Handler<SashTextareaEvents['invalid'], SashTextarea> | undefined;
}

declare class SashTimeInput extends LocaleField {
    static tagName: string;
    seconds: boolean;
    hourCycle: '' | (typeof CLOCKS)[number];
    get type(): 'time';
    get value(): string;
    set value(value: string | null | undefined);
    get valueAsDate(): Date | null;
    set valueAsDate(date: Date | null);
    protected get currentValue(): string;
}
interface SashTimeInput {
    addEventListener<Type extends keyof SashTimeInputEventMap>(type: Type, listener: (this: SashTimeInput, event: SashTimeInputEventMap[Type] & {
        readonly currentTarget: SashTimeInput;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashTimeInputEventMap>(type: Type, listener: (this: SashTimeInput, event: SashTimeInputEventMap[Type] & {
        readonly currentTarget: SashTimeInput;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashTimeInputAttributes<Flag> {
    'hourcycle'?: Extract<SashTimeInputProperties['hourCycle'], string | number> | undefined;
    'readonly'?: Flag | undefined;
    'keeperror'?: Flag | undefined;
}

interface SashTimeInputEventMap extends Omit<HTMLElementEventMap, keyof SashTimeInputEvents>, SashTimeInputEvents {
}

interface SashTimeInputEvents {
    'input': Event;
    'change': Event;
    'invalid': Event;
}

interface SashTimeInputOwn extends SashTimeInputProperties, SashTimeInputAttributes<boolean> {
    'oninput'?: Handler<SashTimeInputEvents['input'], SashTimeInput> | undefined;
    'onchange'?: Handler<SashTimeInputEvents['change'], SashTimeInput> | undefined;
    'oninvalid'?: Handler<SashTimeInputEvents['invalid'], SashTimeInput> | undefined;
}

interface SashTimeInputProperties {
    'seconds'?: SashTimeInput['seconds'] | null | undefined;
    'hourCycle'?: SashTimeInput['hourCycle'] | null | undefined;
    'value'?: (string | null | undefined) | undefined;
    'valueAsDate'?: (Date | null) | undefined;
    'defaultValue'?: SashTimeInput['defaultValue'] | number | null | undefined;
    'min'?: SashTimeInput['min'] | number | null | undefined;
    'max'?: SashTimeInput['max'] | number | null | undefined;
    'step'?: SashTimeInput['step'] | number | null | undefined;
    'readOnly'?: SashTimeInput['readOnly'] | null | undefined;
    'placeholder'?: SashTimeInput['placeholder'] | null | undefined;
    'autocomplete'?: SashTimeInput['autocomplete'] | null | undefined;
    'clearable'?: SashTimeInput['clearable'] | null | undefined;
    'valueAsNumber'?: (number) | undefined;
    'label'?: SashTimeInput['label'] | null | undefined;
    'hint'?: SashTimeInput['hint'] | null | undefined;
    'error'?: SashTimeInput['error'] | null | undefined;
    'keepError'?: SashTimeInput['keepError'] | null | undefined;
    'required'?: SashTimeInput['required'] | null | undefined;
    'validator'?: SashTimeInput['validator'] | null | undefined;
    'name'?: SashTimeInput['name'] | null | undefined;
    'disabled'?: SashTimeInput['disabled'] | null | undefined;
    'size'?: SashTimeInput['size'] | null | undefined;
    'form'?: (HTMLFormElement | string | null | undefined) | undefined;
}

type SashTimeInputProps = Over<WrapperProps<sash_ui_react_SashTimeInput>, SashTimeInputProps_Own>;

type SashTimeInputProps_Own = Over<SashTimeInputProperties, {
    autoComplete?: string | undefined;
}> & SashTimeInputProps_Own_Handlers;

interface SashTimeInputProps_Own_Handlers {
    'onInput'?: Handler<SashTimeInputEvents['input'], SashTimeInput> | undefined;
    'onChange'?: Handler<SashTimeInputEvents['input'], SashTimeInput> | undefined;
    'onCommit'?: Handler<SashTimeInputEvents['change'], SashTimeInput> | undefined;
    'onInvalid'?: Handler<SashTimeInputEvents['invalid'], SashTimeInput> | undefined;
}

declare class SashToast extends Overlay {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    variant: ToastVariant;
    duration: number;
    action: string;
    placement: ToastPlacement | '';
    pending: boolean;
    close(): void;
    remove(): void;
    disconnectedCallback(): void;
    protected layer(): LayerOptions;
    protected present(): () => void;
    protected exited(): void;
    protected willUpdate(changed: lit.PropertyValues): void;
    protected updated(changed: lit.PropertyValues): void;
    protected renderSurface(): lit.TemplateResult;
}
interface SashToast {
    addEventListener<Type extends keyof SashToastEventMap>(type: Type, listener: (this: SashToast, event: SashToastEventMap[Type] & {
        readonly currentTarget: SashToast;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashToastEventMap>(type: Type, listener: (this: SashToast, event: SashToastEventMap[Type] & {
        readonly currentTarget: SashToast;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashToastAttributes<Flag> {
}

interface SashToastEventMap extends Omit<HTMLElementEventMap, keyof SashToastEvents>, SashToastEvents {
}

interface SashToastEvents {
    'action': Event;
    'cancel': Event;
    'beforetoggle': ToggleEvent;
    'toggle': ToggleEvent;
}

interface SashToastOwn extends SashToastProperties, SashToastAttributes<boolean> {
    'onaction'?: Handler<SashToastEvents['action'], SashToast> | undefined;
    'oncancel'?: Handler<SashToastEvents['cancel'], SashToast> | undefined;
    'onbeforetoggle'?: Handler<SashToastEvents['beforetoggle'], SashToast> | undefined;
    'ontoggle'?: Handler<SashToastEvents['toggle'], SashToast> | undefined;
}

interface SashToastProperties {
    'variant'?: SashToast['variant'] | null | undefined;
    'duration'?: SashToast['duration'] | `${number}` | null | undefined;
    'action'?: SashToast['action'] | null | undefined;
    'placement'?: SashToast['placement'] | null | undefined;
    'pending'?: SashToast['pending'] | null | undefined;
    'open'?: SashToast['open'] | null | undefined;
}

type SashToastProps = Over<WrapperProps<sash_ui_react_SashToast>, SashToastProps_Own>;

type SashToastProps_Own = Over<SashToastProperties, {
    defaultOpen?: boolean | undefined;
}> & SashToastProps_Own_Handlers;

interface SashToastProps_Own_Handlers {
    'onAction'?: Handler<SashToastEvents['action'], SashToast> | undefined;
    'onCancel'?: Handler<SashToastEvents['cancel'], SashToast> | undefined;
    'onBeforeToggle'?: Handler<SashToastEvents['beforetoggle'], SashToast> | undefined;
    'onToggle'?: Handler<SashToastEvents['toggle'], SashToast> | undefined;
}

declare class SashTooltip extends AnchoredOverlay {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    placement: Placement;
    delay: number;
    protected bind(trigger: HTMLElement): () => void;
    protected toggled(was: boolean): void;
    protected layer(): LayerOptions;
    protected present(layer: Layer): () => void;
    protected renderSurface(): lit.TemplateResult;
}
interface SashTooltip {
    addEventListener<Type extends keyof SashTooltipEventMap>(type: Type, listener: (this: SashTooltip, event: SashTooltipEventMap[Type] & {
        readonly currentTarget: SashTooltip;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashTooltipEventMap>(type: Type, listener: (this: SashTooltip, event: SashTooltipEventMap[Type] & {
        readonly currentTarget: SashTooltip;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashTooltipAttributes<Flag> {
}

interface SashTooltipEventMap extends Omit<HTMLElementEventMap, keyof SashTooltipEvents>, SashTooltipEvents {
}

interface SashTooltipEvents {
    'beforetoggle': ToggleEvent;
    'toggle': ToggleEvent;
}

interface SashTooltipOwn extends SashTooltipProperties, SashTooltipAttributes<boolean> {
    'onbeforetoggle'?: Handler<SashTooltipEvents['beforetoggle'], SashTooltip> | undefined;
    'ontoggle'?: Handler<SashTooltipEvents['toggle'], SashTooltip> | undefined;
}

interface SashTooltipProperties {
    'placement'?: SashTooltip['placement'] | null | undefined;
    'delay'?: SashTooltip['delay'] | `${number}` | null | undefined;
    'for'?: SashTooltip['for'] | null | undefined;
    'anchor'?: (Anchor | null | undefined) | undefined;
    'open'?: SashTooltip['open'] | null | undefined;
}

type SashTooltipProps = Over<WrapperProps<sash_ui_react_SashTooltip>, SashTooltipProps_Own>;

type SashTooltipProps_Own = Over<SashTooltipProperties, {
    htmlFor?: string | undefined;
    defaultOpen?: boolean | undefined;
}> & SashTooltipProps_Own_Handlers;

interface SashTooltipProps_Own_Handlers {
    'onBeforeToggle'?: Handler<SashTooltipEvents['beforetoggle'], SashTooltip> | undefined;
    'onToggle'?: Handler<SashTooltipEvents['toggle'], SashTooltip> | undefined;
}

declare class SashValueAccessor extends ControlAccessor implements angular_forms.ControlValueAccessor, angular_forms.Validator {
    constructor(elementRef: angular_core.ElementRef<HTMLElement>, buffersComposition?: boolean | null);
    static ɵfac: angular_core.ɵɵFactoryDeclaration<SashValueAccessor, never>;
    static ɵdir: angular_core.ɵɵDirectiveDeclaration<SashValueAccessor, 'sash-calendar[formControl],sash-calendar[formControlName],sash-calendar[ngModel],sash-calendar[formField],sash-checkbox-group[formControl],sash-checkbox-group[formControlName],sash-checkbox-group[ngModel],sash-checkbox-group[formField],sash-checkbox[formControl],sash-checkbox[formControlName],sash-checkbox[ngModel],sash-checkbox[formField],sash-combobox[formControl],sash-combobox[formControlName],sash-combobox[ngModel],sash-combobox[formField],sash-date-picker[formControl],sash-date-picker[formControlName],sash-date-picker[ngModel],sash-date-picker[formField],sash-file-input[formControl],sash-file-input[formControlName],sash-file-input[ngModel],sash-file-input[formField],sash-form[formControl],sash-form[formControlName],sash-form[ngModel],sash-form[formField],sash-input[formControl],sash-input[formControlName],sash-input[ngModel],sash-input[formField],sash-number-input[formControl],sash-number-input[formControlName],sash-number-input[ngModel],sash-number-input[formField],sash-radio-group[formControl],sash-radio-group[formControlName],sash-radio-group[ngModel],sash-radio-group[formField],sash-select[formControl],sash-select[formControlName],sash-select[ngModel],sash-select[formField],sash-slider[formControl],sash-slider[formControlName],sash-slider[ngModel],sash-slider[formField],sash-switch[formControl],sash-switch[formControlName],sash-switch[ngModel],sash-switch[formField],sash-textarea[formControl],sash-textarea[formControlName],sash-textarea[ngModel],sash-textarea[formField],sash-time-input[formControl],sash-time-input[formControlName],sash-time-input[ngModel],sash-time-input[formField],[sashControl]', never, {
        required: {
            alias: 'required';
            required: false;
        };
    }, {}, never, never, true, never>;
}

declare class SashWindow extends SashDialog {
    static tagName: string;
    static styles: lit.CSSResultGroup;
    x: number;
    y: number;
    width: number;
    height: number;
    maximized: boolean;
    protected layer(): LayerOptions;
    protected present(layer?: Layer): () => void;
    protected exited(): void;
    protected updated(changed: lit.PropertyValues): void;
    protected renderSurface(): lit.TemplateResult;
}
interface SashWindow {
    addEventListener<Type extends keyof SashWindowEventMap>(type: Type, listener: (this: SashWindow, event: SashWindowEventMap[Type] & {
        readonly currentTarget: SashWindow;
    }) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
    removeEventListener<Type extends keyof SashWindowEventMap>(type: Type, listener: (this: SashWindow, event: SashWindowEventMap[Type] & {
        readonly currentTarget: SashWindow;
    }) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

interface SashWindowAttributes<Flag> {
    'closedby'?: Extract<SashWindowProperties['closedBy'], string | number> | undefined;
}

interface SashWindowEventMap extends Omit<HTMLElementEventMap, keyof SashWindowEvents>, SashWindowEvents {
}

interface SashWindowEvents {
    'resize': Event;
    'move': Event;
    'cancel': Event;
    'close': Event;
    'beforetoggle': ToggleEvent;
    'toggle': ToggleEvent;
}

interface SashWindowOwn extends SashWindowProperties, SashWindowAttributes<boolean> {
    'onresize'?: Handler<SashWindowEvents['resize'], SashWindow> | undefined;
    'onmove'?: Handler<SashWindowEvents['move'], SashWindow> | undefined;
    'oncancel'?: Handler<SashWindowEvents['cancel'], SashWindow> | undefined;
    'onclose'?: Handler<SashWindowEvents['close'], SashWindow> | undefined;
    'onbeforetoggle'?: Handler<SashWindowEvents['beforetoggle'], SashWindow> | undefined;
    'ontoggle'?: Handler<SashWindowEvents['toggle'], SashWindow> | undefined;
}

interface SashWindowProperties {
    'x'?: SashWindow['x'] | `${number}` | null | undefined;
    'y'?: SashWindow['y'] | `${number}` | null | undefined;
    'width'?: SashWindow['width'] | `${number}` | null | undefined;
    'height'?: SashWindow['height'] | `${number}` | null | undefined;
    'maximized'?: SashWindow['maximized'] | null | undefined;
    'label'?: SashWindow['label'] | null | undefined;
    'closedBy'?: SashWindow['closedBy'] | null | undefined;
    'open'?: SashWindow['open'] | null | undefined;
}

type SashWindowProps = Over<WrapperProps<sash_ui_react_SashWindow>, SashWindowProps_Own>;

type SashWindowProps_Own = Over<SashWindowProperties, {
    defaultOpen?: boolean | undefined;
}> & SashWindowProps_Own_Handlers;

interface SashWindowProps_Own_Handlers {
    'onResize'?: Handler<SashWindowEvents['resize'], SashWindow> | undefined;
    'onMove'?: Handler<SashWindowEvents['move'], SashWindow> | undefined;
    'onCancel'?: Handler<SashWindowEvents['cancel'], SashWindow> | undefined;
    'onClose'?: Handler<SashWindowEvents['close'], SashWindow> | undefined;
    'onBeforeToggle'?: Handler<SashWindowEvents['beforetoggle'], SashWindow> | undefined;
    'onToggle'?: Handler<SashWindowEvents['toggle'], SashWindow> | undefined;
}

type Search = [
    root: ParentNode,
    selector: string
] | [
    selector: string,
    root?: ParentNode
];

interface SelectedOption {
    readonly value: string;
    readonly label: string;
}

type SelectedOptions = readonly SelectedOption[] & {
    item(index: number): SelectedOption | null;
    namedItem(name: string): SelectedOption | null;
};

interface ShowOptions {
    source?: HTMLElement | undefined;
}

type Signature<Content> = [
    ElementOf<Content>
] extends [
    never
] ? [
    unknown,
    unknown
] : ElementOf<Content> extends {
    dialog?: DialogRef<infer Model, infer Result> | undefined;
} ? [
    Model,
    Result
] : [
    unknown,
    unknown
];

type Size = (typeof SIZES)[number];

interface Slice<T> {
    readonly value: T;
}

type SlotContent<Host = HTMLElement> = Content | ((host: Host) => Content);

interface StageOptions {
    providers?: Providers;
    container?: Container;
    stubs?: readonly StubTarget[];
    shallow?: boolean;
}

type StageTemplate = lit.TemplateResult | string | Node | ElementConstructor;

interface Staged<Subject extends Element = HTMLElement> {
    readonly element: Subject;
    readonly root: HTMLElement;
    readonly container: Container;
    stubs(selector?: string): Stub[];
    dispose(): Promise<void>;
}

interface Store<State, Actions = object> {
    readonly state: State;
    readonly actions: BoundActions<Actions>;
    subscribe(listener: (state: State) => void, host?: Node): () => void;
}

type Strings = {
    [Key in Exclude<keyof typeof english, LaterKey>]: Strings_Text<Key>;
} & {
    [Key in LaterKey]?: Strings_Text<Key>;
};

type Strings_Text<Key extends keyof typeof english> = (typeof english)[Key] extends string ? string : (typeof english)[Key];

interface Stub extends HTMLElement {
    readonly stub: {
        props: Record<string, unknown>;
        calls: [
            name: string,
            ...args: unknown[]
        ][];
    };
}

type StubTarget = string | CustomElementConstructor;

declare const TEXT_TYPES: readonly [
    "text",
    "search",
    "email",
    "password",
    "tel",
    "url",
    "number",
    "date",
    "time",
    "datetime-local",
    "month",
    "week"
];

declare const TOAST_PLACEMENTS: readonly [
    "top-start",
    "top",
    "top-end",
    "bottom-start",
    "bottom",
    "bottom-end"
];

declare const TRIGGERS: readonly [
    "click",
    "contextmenu",
    "manual"
];

declare const TYPES: readonly [
    "button",
    "submit",
    "reset"
];

type TabActivation = (typeof ACTIVATIONS)[number];

type TabChangeEvent = CustomEvent<{
    tab: SashTab;
    value: string;
}>;

type TabCloseEvent = CustomEvent<{
    tab: SashTab;
    value: string;
    nextValue: string;
}>;

interface TabsRouter {
    readonly current: {
        readonly path: string;
        readonly query?: URLSearchParams;
        readonly hash?: string;
    } | undefined;
    href(path: string): string;
    addEventListener(type: 'change', listener: () => void): void;
    removeEventListener(type: 'change', listener: () => void): void;
}

type Tag<Element, Own> = new () => Element & {
    $props: Over<Globals, Over<Own, KnownFlags<Own>>> & vue.PublicProps;
    $slots: {
        default?: () => unknown;
    };
};

interface TagProps<Target> extends Omit<WrapperProps<Target>, 'onChange'>, react.RefAttributes<Target> {
    class?: string | undefined;
    onChange?: ((event: react.ChangeEvent<Target> & {
        target: Target;
    }) => void) | undefined;
}

type Template = lit.TemplateResult | DocumentFragment | Text | (HTMLElement & {
    dialog?: never;
});

declare abstract class TextField extends FormControl {
    static get observedAttributes(): string[];
    placeholder: string;
    readOnly: boolean;
    minLength: number;
    maxLength: number;
    autocomplete: string;
    dirName: string;
    constructor();
    get value(): string;
    set value(value: string | number | null);
    selectionStart: number | null;
    selectionEnd: number | null;
    selectionDirection: TextField_SelectionDirection | null;
    protected get control(): HTMLInputElement;
    protected get currentValue(): string;
    protected get formValue(): FormValue;
    protected get restorable(): boolean;
    select(): void;
    setSelectionRange(start: number | null, end: number | null, direction?: TextField_SelectionDirection): void;
    setRangeText(text: string, ...range: [
        start?: number,
        end?: number,
        mode?: SelectionMode
    ]): void;
    protected reset(): void;
    protected restore(value: string): void;
    protected edited(): void;
    protected commit(): void;
    protected controlRendered(input: HTMLInputElement): void;
}

type TextField_SelectionDirection = 'forward' | 'backward' | 'none';

interface ToastAction {
    label: string;
    onClick?: () => void;
}

type ToastContent = string | Node | (Omit<ToastOptions, 'id'> & {
    message: string | Node;
});

type ToastHostOptions = Partial<Pick<SashToast, 'variant' | 'duration' | 'placement'>>;

interface ToastOptions {
    id?: string | number;
    variant?: ToastVariant;
    duration?: number;
    action?: ToastAction;
    placement?: ToastPlacement;
    pending?: boolean;
}

type ToastOutcome<Value> = ToastContent | ((value: Value) => ToastContent | undefined | PromiseLike<ToastContent | undefined>);

type ToastPlacement = (typeof TOAST_PLACEMENTS)[number];

interface ToastPromiseOptions<Result> extends Pick<ToastOptions, 'id' | 'duration' | 'placement'> {
    pending: ToastContent;
    done?: ToastOutcome<Result>;
    failed?: ToastOutcome<unknown>;
}

type ToastVariant = (typeof ToastVariant_VARIANTS)[number];

declare const ToastVariant_VARIANTS: readonly [
    "neutral",
    "info",
    "success",
    "warning",
    "danger"
];

interface Token<T> {
    readonly __context__: T;
}

type Truthy<Value> = Exclude<Awaited<Value>, false | 0 | '' | null | undefined>;

type Unheard = `on${'BeforeToggle' | 'Cancel' | 'Close' | 'Error' | 'Invalid' | 'Load' | 'Select' | 'Toggle'}`;

declare const VARIANTS: readonly [
    "default",
    "primary",
    "danger",
    "ghost"
];

type Validator<Value = string> = (value: Value, options: {
    signal: AbortSignal;
}) => Verdict | PromiseLike<Verdict>;

declare abstract class ValueControl extends FormControl {
    static styles: lit.CSSResultGroup;
    type: string;
    defaultValue: string;
    readOnly: boolean;
    constructor();
    get value(): string;
    set value(value: string | number | null | undefined);
    protected get currentValue(): string;
    protected get formValue(): FormValue;
    protected get restorable(): boolean;
    protected get judge(): Judge;
    click(): void;
    protected abstract renderControl(): lit.TemplateResult;
    protected commit(value: string | number): void;
    protected reset(): void;
    protected restore(value: string): void;
    protected controlRendered(control: HTMLElement): void;
    protected render(): lit.TemplateResult;
}

type ValueOf<K> = K extends Key<infer T> ? T : never;

type Values = string | number | readonly (string | number)[] | null | undefined;

interface VariantOptions<Instance extends HTMLElement = HTMLElement> {
    props?: Partial<Instance> & Partial<Record<`${string}-${string}` | 'class', string>>;
    slots?: Record<string, SlotContent<Instance>>;
    styles?: lit.CSSResultGroup | string;
}

type Verdict = FieldErrors_Message | readonly FieldErrors_Message[] | boolean | null | undefined;

type ViewSource = string | (new () => HTMLElement) | OfRoute<Awaitable<string | object>>;

declare const WEEKDAYS: readonly [
    "mon",
    "tue",
    "wed",
    "thu",
    "fri",
    "sat",
    "sun"
];

interface WaitOptions {
    description?: string;
    timeout?: number;
}

type Weekday = (typeof WEEKDAYS)[number];

type WindowHostOptions = Partial<Pick<SashWindow, 'x' | 'y' | 'width' | 'height' | 'maximized'>>;

type WrapperProps<Target> = Omit<react.HTMLAttributes<Target>, ControlProps | Unheard>;

declare const accent: lit.CSSResult;

declare const addText = "Please press Enter to add this text.";

declare function allowInModals(popup: string | Element): () => void;

declare function asDrawer({ placement }?: DrawerHostOptions): DialogHost;

declare function asModal(): DialogHost;

declare function asPopover(options: Options): DialogHost;

declare function asToast({ variant, duration, placement }?: ToastHostOptions): DialogHost;

declare function asTooltip(options: Options & {
    delay?: number;
}): DialogHost;

declare function asWindow({ x, y, width, height, maximized }?: WindowHostOptions): DialogHost;

declare const atLeast: (min: string) => string;

declare const atMost: (max: string) => string;

declare function attribute(fallback: string | number | boolean, options?: AttributeOptions): (prototype: SashElement, property: string) => void;

declare const backdrop: lit.CSSResult;

declare const between: (min: string, max: string) => string;

declare const border: lit.CSSResult;

declare const busyOverdue = "This is taking a long time. If you close it now, your changes may be lost.";

declare const cancel = "Cancel";

declare function channel<T = void>(): Channel<T>;

declare const checkOverdue = "The check is taking too long. Please try again.";

declare const checking = "Checking\u2026";

declare const choose = "Choose\u2026";

declare const chooseDate = "Choose a date";

declare const chooseDates = "Choose dates";

declare const chooseFile = "Choose a file";

declare const chooseFiles = "Choose files";

declare const chooseFromList = "Please choose an option from the list.";

declare const chooseLastDate: (first: string) => string;

declare const chooseOneOrMore = "Please select at least one option.";

declare function cleanup(): Promise<void>;

declare const clear = "Clear";

declare const closesIn: (seconds: number) => string;

declare function consume<T>(host: Element, key: Key<T>, onChange?: (value: T | undefined) => void): Consumer<T>;

declare function createStore<State, Actions extends Record<string, Action<State>>>(state: State, actions?: Actions): Store<State, Actions>;

declare const danger: lit.CSSResult;

declare const decrease = "Decrease";

declare function deepQuery<Found extends Element = HTMLElement>(...search: Search): Found | null;

declare function deepQueryAll<Found extends Element = HTMLElement>(...search: Search): Found[];

declare function define(Class: ElementClass, tag?: string | DefineOptions): void;
declare function define(classes: readonly ElementClass[] | object, options?: DefineOptions): void;

declare function defineAttribute<Target extends Element = HTMLElement>(name: string, behaviour: Behaviour<Target>): () => void;

declare function defineLazy(tag: string, loader: ElementLoader): void;

declare const dialogs: DialogService;

declare const divider: lit.CSSResult;

declare const duration: lit.CSSResult;

declare const editedWhileSaving = "Your last change has not been saved. Please try again.";

declare namespace english {
    export { addText };
    export { atLeast };
    export { atMost };
    export { between };
    export { busyOverdue };
    export { cancel };
    export { checkOverdue };
    export { checking };
    export { choose };
    export { chooseDate };
    export { chooseDates };
    export { chooseFile };
    export { chooseFiles };
    export { chooseFromList };
    export { chooseLastDate };
    export { chooseOneOrMore };
    export { clear };
    export { english_close as close };
    export { closesIn };
    export { decrease };
    export { editedWhileSaving };
    export { enterDate };
    export { enterDates };
    export { enterNumber };
    export { enterTime };
    export { failed };
    export { fieldFailed };
    export { fileCount };
    export { fileTooLarge };
    export { hidePassword };
    export { inGroup };
    export { increase };
    export { invalid };
    export { isFolder };
    export { loading };
    export { maximize };
    export { maximum };
    export { minimum };
    export { month };
    export { moreRejected };
    export { nextMonth };
    export { noOptions };
    export { notAfter };
    export { notBefore };
    export { offStep };
    export { ok };
    export { optionCount };
    export { optionsFailed };
    export { orDropFile };
    export { orDropFiles };
    export { otherCalendar };
    export { otherUnit };
    export { previousMonth };
    export { problem };
    export { problems };
    export { remove };
    export { restore };
    export { severalCells };
    export { showOptions };
    export { showPassword };
    export { submit };
    export { titleBar };
    export { titleBarKeys };
    export { tooManyFiles };
    export { twoReadings };
    export { unavailable };
    export { unclearYear };
    export { unsafeUrl };
    export { wrongFileType };
    export { year };
}

declare const english_close = "Close";

declare const enterDate: (example: string) => string;

declare const enterDates: (example: string) => string;

declare const enterNumber: (example: string) => string;

declare const enterTime: (example: string) => string;

declare const failed = "Something went wrong.";

declare const fieldFailed: (label: string) => string;

declare const fileCount: (count: number) => string;

declare const fileTooLarge: (name: string, size: string) => string;

declare function followPromise<Result>(work: PromiseLike<Result> | (() => PromiseLike<Result> | Result), messages: ToastPromiseOptions<Result>): Promise<Result>;

declare const hidePassword = "Hide password";

declare const inGroup: (label: string, group: string) => string;

declare const increase = "Increase";

declare function inject<T>(key: Key<T>): T;
declare namespace inject {
    var optional: <T>(key: Key<T>) => T | undefined;
    var all: <T>(key: Key<T>) => T[];
    var lazy: <T>(key: Key<T>) => (() => T);
    var factory: <K extends Key>(key: K) => ((...args: ArgumentsOf<K>) => ValueOf<K>);
}

declare const invalid = "This is not valid.";

declare const isFolder: (name: string) => string;

declare const loading = "Loading";

declare function lockFields(root: Element): () => void;

declare const maximize = "Maximise";

declare const maximum = "Maximum";

declare const minimum = "Minimum";

declare const month = "Month";

declare const moreRejected: (count: number) => string;

declare const muted: lit.CSSResult;

declare const nextMonth = "Next month";

declare const noOptions = "No options";

declare const notAfter: (max: string) => string;

declare const notBefore: (min: string) => string;

declare const offStep: (...nearest: string[]) => string;

declare const ok = "OK";

declare const optionCount: (count: number) => string;

declare const optionsFailed = "The options could not be loaded.";

declare const orDropFile = "or drop it here";

declare const orDropFiles = "or drop them here";

declare const otherCalendar = "The year must be one of the Gregorian calendar.";

declare const otherUnit: (sign: string) => string;

declare function plural(lang: string, forms: PluralForms): (count: number) => string;

declare const previousMonth = "Previous month";

declare const problem: (label: string, message: string) => string;

declare const problems: (count: number) => string;

declare function provide(element: EventTarget, container: Container): () => void;

declare const radius: lit.CSSResult;

declare function registerFieldType<Control extends HTMLElement>(name: string, type: FieldType<Control>): () => void;

declare const remove: (label: string) => string;

declare const restore = "Restore";

declare const sash_ui_locales_de_strings: Strings;

declare const sash_ui_locales_es_strings: Strings;

declare const sash_ui_locales_fr_strings: Strings;

declare const sash_ui_locales_he_strings: Strings;

declare const sash_ui_locales_hi_strings: Strings;

declare const sash_ui_locales_it_strings: Strings;

declare const sash_ui_locales_ja_strings: Strings;

declare const sash_ui_locales_ko_strings: Strings;

declare const sash_ui_locales_nl_strings: Strings;

declare const sash_ui_locales_pl_strings: Strings;

declare const sash_ui_locales_pt_strings: Strings;

declare const sash_ui_locales_ru_strings: Strings;

declare const sash_ui_locales_tr_strings: Strings;

declare const sash_ui_locales_zh_strings: Strings;

type sash_ui_react_SashButton = SashButton;
declare const sash_ui_react_SashButton: react.ForwardRefExoticComponent<SashButtonProps & react.RefAttributes<sash_ui_react_SashButton>>;

type sash_ui_react_SashCalendar = SashCalendar;
declare const sash_ui_react_SashCalendar: react.ForwardRefExoticComponent<SashCalendarProps & react.RefAttributes<sash_ui_react_SashCalendar>>;

type sash_ui_react_SashCheckbox = SashCheckbox;
declare const sash_ui_react_SashCheckbox: react.ForwardRefExoticComponent<SashCheckboxProps & react.RefAttributes<sash_ui_react_SashCheckbox>>;

type sash_ui_react_SashCheckboxGroup = SashCheckboxGroup;
declare const sash_ui_react_SashCheckboxGroup: react.ForwardRefExoticComponent<SashCheckboxGroupProps & react.RefAttributes<sash_ui_react_SashCheckboxGroup>>;

type sash_ui_react_SashCombobox = SashCombobox;
declare const sash_ui_react_SashCombobox: react.ForwardRefExoticComponent<SashComboboxProps & react.RefAttributes<sash_ui_react_SashCombobox>>;

type sash_ui_react_SashCompose = SashCompose;
declare const sash_ui_react_SashCompose: react.ForwardRefExoticComponent<SashComposeProps & react.RefAttributes<sash_ui_react_SashCompose>>;

type sash_ui_react_SashDatePicker = SashDatePicker;
declare const sash_ui_react_SashDatePicker: react.ForwardRefExoticComponent<SashDatePickerProps & react.RefAttributes<sash_ui_react_SashDatePicker>>;

type sash_ui_react_SashDialog = SashDialog;
declare const sash_ui_react_SashDialog: react.ForwardRefExoticComponent<SashDialogProps & react.RefAttributes<sash_ui_react_SashDialog>>;

type sash_ui_react_SashDrawer = SashDrawer;
declare const sash_ui_react_SashDrawer: react.ForwardRefExoticComponent<SashDrawerProps & react.RefAttributes<sash_ui_react_SashDrawer>>;

type sash_ui_react_SashFileInput = SashFileInput;
declare const sash_ui_react_SashFileInput: react.ForwardRefExoticComponent<SashFileInputProps & react.RefAttributes<sash_ui_react_SashFileInput>>;

type sash_ui_react_SashFocusTrap = SashFocusTrap;
declare const sash_ui_react_SashFocusTrap: react.ForwardRefExoticComponent<SashFocusTrapProps & react.RefAttributes<sash_ui_react_SashFocusTrap>>;

type sash_ui_react_SashForm = SashForm;
declare const sash_ui_react_SashForm: react.ForwardRefExoticComponent<SashFormProps & react.RefAttributes<sash_ui_react_SashForm>>;

type sash_ui_react_SashInput = SashInput;
declare const sash_ui_react_SashInput: react.ForwardRefExoticComponent<SashInputProps & react.RefAttributes<sash_ui_react_SashInput>>;

type sash_ui_react_SashMenu = SashMenu;
declare const sash_ui_react_SashMenu: react.ForwardRefExoticComponent<SashMenuProps & react.RefAttributes<sash_ui_react_SashMenu>>;

type sash_ui_react_SashMenuItem = SashMenuItem;
declare const sash_ui_react_SashMenuItem: react.ForwardRefExoticComponent<SashMenuItemProps & react.RefAttributes<sash_ui_react_SashMenuItem>>;

type sash_ui_react_SashNumberInput = SashNumberInput;
declare const sash_ui_react_SashNumberInput: react.ForwardRefExoticComponent<SashNumberInputProps & react.RefAttributes<sash_ui_react_SashNumberInput>>;

type sash_ui_react_SashOption = SashOption;
declare const sash_ui_react_SashOption: react.ForwardRefExoticComponent<SashOptionProps & react.RefAttributes<sash_ui_react_SashOption>>;

type sash_ui_react_SashOptionGroup = SashOptionGroup;
declare const sash_ui_react_SashOptionGroup: react.ForwardRefExoticComponent<SashOptionGroupProps & react.RefAttributes<sash_ui_react_SashOptionGroup>>;

type sash_ui_react_SashOutlet = SashOutlet;
declare const sash_ui_react_SashOutlet: react.ForwardRefExoticComponent<SashOutletProps & react.RefAttributes<sash_ui_react_SashOutlet>>;

type sash_ui_react_SashPopover = SashPopover;
declare const sash_ui_react_SashPopover: react.ForwardRefExoticComponent<SashPopoverProps & react.RefAttributes<sash_ui_react_SashPopover>>;

type sash_ui_react_SashRadio = SashRadio;
declare const sash_ui_react_SashRadio: react.ForwardRefExoticComponent<SashRadioProps & react.RefAttributes<sash_ui_react_SashRadio>>;

type sash_ui_react_SashRadioGroup = SashRadioGroup;
declare const sash_ui_react_SashRadioGroup: react.ForwardRefExoticComponent<SashRadioGroupProps & react.RefAttributes<sash_ui_react_SashRadioGroup>>;

type sash_ui_react_SashSelect = SashSelect;
declare const sash_ui_react_SashSelect: react.ForwardRefExoticComponent<SashSelectProps & react.RefAttributes<sash_ui_react_SashSelect>>;

type sash_ui_react_SashSlider = SashSlider;
declare const sash_ui_react_SashSlider: react.ForwardRefExoticComponent<SashSliderProps & react.RefAttributes<sash_ui_react_SashSlider>>;

type sash_ui_react_SashSwitch = SashSwitch;
declare const sash_ui_react_SashSwitch: react.ForwardRefExoticComponent<SashSwitchProps & react.RefAttributes<sash_ui_react_SashSwitch>>;

type sash_ui_react_SashTab = SashTab;
declare const sash_ui_react_SashTab: react.ForwardRefExoticComponent<SashTabProps & react.RefAttributes<sash_ui_react_SashTab>>;

type sash_ui_react_SashTabPanel = SashTabPanel;
declare const sash_ui_react_SashTabPanel: react.ForwardRefExoticComponent<SashTabPanelProps & react.RefAttributes<sash_ui_react_SashTabPanel>>;

type sash_ui_react_SashTabs = SashTabs;
declare const sash_ui_react_SashTabs: react.ForwardRefExoticComponent<SashTabsProps & react.RefAttributes<sash_ui_react_SashTabs>>;

type sash_ui_react_SashTextarea = SashTextarea;
declare const sash_ui_react_SashTextarea: react.ForwardRefExoticComponent<SashTextareaProps & react.RefAttributes<sash_ui_react_SashTextarea>>;

type sash_ui_react_SashTimeInput = SashTimeInput;
declare const sash_ui_react_SashTimeInput: react.ForwardRefExoticComponent<SashTimeInputProps & react.RefAttributes<sash_ui_react_SashTimeInput>>;

type sash_ui_react_SashToast = SashToast;
declare const sash_ui_react_SashToast: react.ForwardRefExoticComponent<SashToastProps & react.RefAttributes<sash_ui_react_SashToast>>;

type sash_ui_react_SashTooltip = SashTooltip;
declare const sash_ui_react_SashTooltip: react.ForwardRefExoticComponent<SashTooltipProps & react.RefAttributes<sash_ui_react_SashTooltip>>;

type sash_ui_react_SashWindow = SashWindow;
declare const sash_ui_react_SashWindow: react.ForwardRefExoticComponent<SashWindowProps & react.RefAttributes<sash_ui_react_SashWindow>>;

interface sash_ui_types_svelte_SashButtonOwn extends SashButtonProperties, SashButtonAttributes<true | ''> {
}

interface sash_ui_types_svelte_SashCalendarOwn extends SashCalendarProperties, SashCalendarAttributes<true | ''> {
    'oninput'?: Handler<SashCalendarEvents['input'], SashCalendar> | undefined;
    'on:input'?: Handler<SashCalendarEvents['input'], SashCalendar> | undefined;
    'onchange'?: Handler<SashCalendarEvents['change'], SashCalendar> | undefined;
    'on:change'?: Handler<SashCalendarEvents['change'], SashCalendar> | undefined;
    'oninvalid'?: Handler<SashCalendarEvents['invalid'], SashCalendar> | undefined;
    'on:invalid'?: Handler<SashCalendarEvents['invalid'], SashCalendar> | undefined;
}

interface sash_ui_types_svelte_SashCheckboxGroupOwn extends SashCheckboxGroupProperties, SashCheckboxGroupAttributes<true | ''> {
    'oninput'?: Handler<SashCheckboxGroupEvents['input'], SashCheckboxGroup> | undefined;
    'on:input'?: Handler<SashCheckboxGroupEvents['input'], SashCheckboxGroup> | undefined;
    'onchange'?: Handler<SashCheckboxGroupEvents['change'], SashCheckboxGroup> | undefined;
    'on:change'?: Handler<SashCheckboxGroupEvents['change'], SashCheckboxGroup> | undefined;
    'oninvalid'?: Handler<SashCheckboxGroupEvents['invalid'], SashCheckboxGroup> | undefined;
    'on:invalid'?: Handler<SashCheckboxGroupEvents['invalid'], SashCheckboxGroup> | undefined;
}

interface sash_ui_types_svelte_SashCheckboxOwn extends SashCheckboxProperties, SashCheckboxAttributes<true | ''> {
    'oninput'?: Handler<SashCheckboxEvents['input'], SashCheckbox> | undefined;
    'on:input'?: Handler<SashCheckboxEvents['input'], SashCheckbox> | undefined;
    'onchange'?: Handler<SashCheckboxEvents['change'], SashCheckbox> | undefined;
    'on:change'?: Handler<SashCheckboxEvents['change'], SashCheckbox> | undefined;
    'oninvalid'?: Handler<SashCheckboxEvents['invalid'], SashCheckbox> | undefined;
    'on:invalid'?: Handler<SashCheckboxEvents['invalid'], SashCheckbox> | undefined;
}

interface sash_ui_types_svelte_SashComboboxOwn extends SashComboboxProperties, SashComboboxAttributes<true | ''> {
    'onbeforetoggle'?: Handler<SashComboboxEvents['beforetoggle'], SashCombobox> | undefined;
    'on:beforetoggle'?: Handler<SashComboboxEvents['beforetoggle'], SashCombobox> | undefined;
    'ontoggle'?: Handler<SashComboboxEvents['toggle'], SashCombobox> | undefined;
    'on:toggle'?: Handler<SashComboboxEvents['toggle'], SashCombobox> | undefined;
    'oninput'?: Handler<SashComboboxEvents['input'], SashCombobox> | undefined;
    'on:input'?: Handler<SashComboboxEvents['input'], SashCombobox> | undefined;
    'onchange'?: Handler<SashComboboxEvents['change'], SashCombobox> | undefined;
    'on:change'?: Handler<SashComboboxEvents['change'], SashCombobox> | undefined;
    'oninvalid'?: Handler<SashComboboxEvents['invalid'], SashCombobox> | undefined;
    'on:invalid'?: Handler<SashComboboxEvents['invalid'], SashCombobox> | undefined;
}

interface sash_ui_types_svelte_SashComposeOwn extends SashComposeProperties, SashComposeAttributes<true | ''> {
    'onload'?: Handler<SashComposeEvents['load'], SashCompose> | undefined;
    'on:load'?: Handler<SashComposeEvents['load'], SashCompose> | undefined;
    'onerror'?: Handler<SashComposeEvents['error'], SashCompose> | undefined;
    'on:error'?: Handler<SashComposeEvents['error'], SashCompose> | undefined;
}

interface sash_ui_types_svelte_SashDatePickerOwn extends SashDatePickerProperties, SashDatePickerAttributes<true | ''> {
    'onbeforetoggle'?: Handler<SashDatePickerEvents['beforetoggle'], SashDatePicker> | undefined;
    'on:beforetoggle'?: Handler<SashDatePickerEvents['beforetoggle'], SashDatePicker> | undefined;
    'ontoggle'?: Handler<SashDatePickerEvents['toggle'], SashDatePicker> | undefined;
    'on:toggle'?: Handler<SashDatePickerEvents['toggle'], SashDatePicker> | undefined;
    'oninput'?: Handler<SashDatePickerEvents['input'], SashDatePicker> | undefined;
    'on:input'?: Handler<SashDatePickerEvents['input'], SashDatePicker> | undefined;
    'onchange'?: Handler<SashDatePickerEvents['change'], SashDatePicker> | undefined;
    'on:change'?: Handler<SashDatePickerEvents['change'], SashDatePicker> | undefined;
    'oninvalid'?: Handler<SashDatePickerEvents['invalid'], SashDatePicker> | undefined;
    'on:invalid'?: Handler<SashDatePickerEvents['invalid'], SashDatePicker> | undefined;
}

interface sash_ui_types_svelte_SashDialogOwn extends SashDialogProperties, SashDialogAttributes<true | ''> {
    'oncancel'?: Handler<SashDialogEvents['cancel'], SashDialog> | undefined;
    'on:cancel'?: Handler<SashDialogEvents['cancel'], SashDialog> | undefined;
    'onclose'?: Handler<SashDialogEvents['close'], SashDialog> | undefined;
    'on:close'?: Handler<SashDialogEvents['close'], SashDialog> | undefined;
    'onbeforetoggle'?: Handler<SashDialogEvents['beforetoggle'], SashDialog> | undefined;
    'on:beforetoggle'?: Handler<SashDialogEvents['beforetoggle'], SashDialog> | undefined;
    'ontoggle'?: Handler<SashDialogEvents['toggle'], SashDialog> | undefined;
    'on:toggle'?: Handler<SashDialogEvents['toggle'], SashDialog> | undefined;
}

interface sash_ui_types_svelte_SashDrawerOwn extends SashDrawerProperties, SashDrawerAttributes<true | ''> {
    'oncancel'?: Handler<SashDrawerEvents['cancel'], SashDrawer> | undefined;
    'on:cancel'?: Handler<SashDrawerEvents['cancel'], SashDrawer> | undefined;
    'onclose'?: Handler<SashDrawerEvents['close'], SashDrawer> | undefined;
    'on:close'?: Handler<SashDrawerEvents['close'], SashDrawer> | undefined;
    'onbeforetoggle'?: Handler<SashDrawerEvents['beforetoggle'], SashDrawer> | undefined;
    'on:beforetoggle'?: Handler<SashDrawerEvents['beforetoggle'], SashDrawer> | undefined;
    'ontoggle'?: Handler<SashDrawerEvents['toggle'], SashDrawer> | undefined;
    'on:toggle'?: Handler<SashDrawerEvents['toggle'], SashDrawer> | undefined;
}

interface sash_ui_types_svelte_SashFileInputOwn extends SashFileInputProperties, SashFileInputAttributes<true | ''> {
    'onreject'?: Handler<SashFileInputEvents['reject'], SashFileInput> | undefined;
    'on:reject'?: Handler<SashFileInputEvents['reject'], SashFileInput> | undefined;
    'oncancel'?: Handler<SashFileInputEvents['cancel'], SashFileInput> | undefined;
    'on:cancel'?: Handler<SashFileInputEvents['cancel'], SashFileInput> | undefined;
    'oninput'?: Handler<SashFileInputEvents['input'], SashFileInput> | undefined;
    'on:input'?: Handler<SashFileInputEvents['input'], SashFileInput> | undefined;
    'onchange'?: Handler<SashFileInputEvents['change'], SashFileInput> | undefined;
    'on:change'?: Handler<SashFileInputEvents['change'], SashFileInput> | undefined;
    'oninvalid'?: Handler<SashFileInputEvents['invalid'], SashFileInput> | undefined;
    'on:invalid'?: Handler<SashFileInputEvents['invalid'], SashFileInput> | undefined;
}

interface sash_ui_types_svelte_SashFocusTrapOwn extends SashFocusTrapProperties, SashFocusTrapAttributes<true | ''> {
}

interface sash_ui_types_svelte_SashFormOwn extends SashFormProperties, SashFormAttributes<true | ''> {
    'onreset'?: Handler<SashFormEvents['reset'], SashForm> | undefined;
    'on:reset'?: Handler<SashFormEvents['reset'], SashForm> | undefined;
    'onsubmit'?: Handler<SashFormEvents['submit'], SashForm> | undefined;
    'on:submit'?: Handler<SashFormEvents['submit'], SashForm> | undefined;
    'oninput'?: Handler<SashFormEvents['input'], SashForm> | undefined;
    'on:input'?: Handler<SashFormEvents['input'], SashForm> | undefined;
    'onchange'?: Handler<SashFormEvents['change'], SashForm> | undefined;
    'on:change'?: Handler<SashFormEvents['change'], SashForm> | undefined;
    'onfielderror'?: Handler<SashFormEvents['fielderror'], SashForm> | undefined;
    'on:fielderror'?: Handler<SashFormEvents['fielderror'], SashForm> | undefined;
}

interface sash_ui_types_svelte_SashInputOwn extends SashInputProperties, SashInputAttributes<true | ''> {
    'onselect'?: Handler<SashInputEvents['select'], SashInput> | undefined;
    'on:select'?: Handler<SashInputEvents['select'], SashInput> | undefined;
    'oninput'?: Handler<SashInputEvents['input'], SashInput> | undefined;
    'on:input'?: Handler<SashInputEvents['input'], SashInput> | undefined;
    'onchange'?: Handler<SashInputEvents['change'], SashInput> | undefined;
    'on:change'?: Handler<SashInputEvents['change'], SashInput> | undefined;
    'oninvalid'?: Handler<SashInputEvents['invalid'], SashInput> | undefined;
    'on:invalid'?: Handler<SashInputEvents['invalid'], SashInput> | undefined;
}

interface sash_ui_types_svelte_SashMenuItemOwn extends SashMenuItemProperties, SashMenuItemAttributes<true | ''> {
    'onselect'?: Handler<SashMenuItemEvents['select'], SashMenuItem> | undefined;
    'on:select'?: Handler<SashMenuItemEvents['select'], SashMenuItem> | undefined;
}

interface sash_ui_types_svelte_SashMenuOwn extends SashMenuProperties, SashMenuAttributes<true | ''> {
    'onselect'?: Handler<SashMenuEvents['select'], SashMenu> | undefined;
    'on:select'?: Handler<SashMenuEvents['select'], SashMenu> | undefined;
    'onbeforetoggle'?: Handler<SashMenuEvents['beforetoggle'], SashMenu> | undefined;
    'on:beforetoggle'?: Handler<SashMenuEvents['beforetoggle'], SashMenu> | undefined;
    'ontoggle'?: Handler<SashMenuEvents['toggle'], SashMenu> | undefined;
    'on:toggle'?: Handler<SashMenuEvents['toggle'], SashMenu> | undefined;
}

interface sash_ui_types_svelte_SashNumberInputOwn extends SashNumberInputProperties, SashNumberInputAttributes<true | ''> {
    'oninput'?: Handler<SashNumberInputEvents['input'], SashNumberInput> | undefined;
    'on:input'?: Handler<SashNumberInputEvents['input'], SashNumberInput> | undefined;
    'onchange'?: Handler<SashNumberInputEvents['change'], SashNumberInput> | undefined;
    'on:change'?: Handler<SashNumberInputEvents['change'], SashNumberInput> | undefined;
    'oninvalid'?: Handler<SashNumberInputEvents['invalid'], SashNumberInput> | undefined;
    'on:invalid'?: Handler<SashNumberInputEvents['invalid'], SashNumberInput> | undefined;
}

interface sash_ui_types_svelte_SashOptionGroupOwn extends SashOptionGroupProperties, SashOptionGroupAttributes<true | ''> {
}

interface sash_ui_types_svelte_SashOptionOwn extends SashOptionProperties, SashOptionAttributes<true | ''> {
}

interface sash_ui_types_svelte_SashOutletOwn extends SashOutletProperties, SashOutletAttributes<true | ''> {
}

interface sash_ui_types_svelte_SashPopoverOwn extends SashPopoverProperties, SashPopoverAttributes<true | ''> {
    'oncancel'?: Handler<SashPopoverEvents['cancel'], SashPopover> | undefined;
    'on:cancel'?: Handler<SashPopoverEvents['cancel'], SashPopover> | undefined;
    'onbeforetoggle'?: Handler<SashPopoverEvents['beforetoggle'], SashPopover> | undefined;
    'on:beforetoggle'?: Handler<SashPopoverEvents['beforetoggle'], SashPopover> | undefined;
    'ontoggle'?: Handler<SashPopoverEvents['toggle'], SashPopover> | undefined;
    'on:toggle'?: Handler<SashPopoverEvents['toggle'], SashPopover> | undefined;
}

interface sash_ui_types_svelte_SashRadioGroupOwn extends SashRadioGroupProperties, SashRadioGroupAttributes<true | ''> {
    'oninput'?: Handler<SashRadioGroupEvents['input'], SashRadioGroup> | undefined;
    'on:input'?: Handler<SashRadioGroupEvents['input'], SashRadioGroup> | undefined;
    'onchange'?: Handler<SashRadioGroupEvents['change'], SashRadioGroup> | undefined;
    'on:change'?: Handler<SashRadioGroupEvents['change'], SashRadioGroup> | undefined;
    'oninvalid'?: Handler<SashRadioGroupEvents['invalid'], SashRadioGroup> | undefined;
    'on:invalid'?: Handler<SashRadioGroupEvents['invalid'], SashRadioGroup> | undefined;
}

interface sash_ui_types_svelte_SashRadioOwn extends SashRadioProperties, SashRadioAttributes<true | ''> {
    'oninput'?: Handler<SashRadioEvents['input'], SashRadio> | undefined;
    'on:input'?: Handler<SashRadioEvents['input'], SashRadio> | undefined;
    'onchange'?: Handler<SashRadioEvents['change'], SashRadio> | undefined;
    'on:change'?: Handler<SashRadioEvents['change'], SashRadio> | undefined;
    'oninvalid'?: Handler<SashRadioEvents['invalid'], SashRadio> | undefined;
    'on:invalid'?: Handler<SashRadioEvents['invalid'], SashRadio> | undefined;
}

interface sash_ui_types_svelte_SashSelectOwn extends SashSelectProperties, SashSelectAttributes<true | ''> {
    'onbeforetoggle'?: Handler<SashSelectEvents['beforetoggle'], SashSelect> | undefined;
    'on:beforetoggle'?: Handler<SashSelectEvents['beforetoggle'], SashSelect> | undefined;
    'ontoggle'?: Handler<SashSelectEvents['toggle'], SashSelect> | undefined;
    'on:toggle'?: Handler<SashSelectEvents['toggle'], SashSelect> | undefined;
    'oninput'?: Handler<SashSelectEvents['input'], SashSelect> | undefined;
    'on:input'?: Handler<SashSelectEvents['input'], SashSelect> | undefined;
    'onchange'?: Handler<SashSelectEvents['change'], SashSelect> | undefined;
    'on:change'?: Handler<SashSelectEvents['change'], SashSelect> | undefined;
    'oninvalid'?: Handler<SashSelectEvents['invalid'], SashSelect> | undefined;
    'on:invalid'?: Handler<SashSelectEvents['invalid'], SashSelect> | undefined;
}

interface sash_ui_types_svelte_SashSliderOwn extends SashSliderProperties, SashSliderAttributes<true | ''> {
    'oninput'?: Handler<SashSliderEvents['input'], SashSlider> | undefined;
    'on:input'?: Handler<SashSliderEvents['input'], SashSlider> | undefined;
    'onchange'?: Handler<SashSliderEvents['change'], SashSlider> | undefined;
    'on:change'?: Handler<SashSliderEvents['change'], SashSlider> | undefined;
    'oninvalid'?: Handler<SashSliderEvents['invalid'], SashSlider> | undefined;
    'on:invalid'?: Handler<SashSliderEvents['invalid'], SashSlider> | undefined;
}

interface sash_ui_types_svelte_SashSwitchOwn extends SashSwitchProperties, SashSwitchAttributes<true | ''> {
    'oninput'?: Handler<SashSwitchEvents['input'], SashSwitch> | undefined;
    'on:input'?: Handler<SashSwitchEvents['input'], SashSwitch> | undefined;
    'onchange'?: Handler<SashSwitchEvents['change'], SashSwitch> | undefined;
    'on:change'?: Handler<SashSwitchEvents['change'], SashSwitch> | undefined;
    'oninvalid'?: Handler<SashSwitchEvents['invalid'], SashSwitch> | undefined;
    'on:invalid'?: Handler<SashSwitchEvents['invalid'], SashSwitch> | undefined;
}

interface sash_ui_types_svelte_SashTabOwn extends SashTabProperties, SashTabAttributes<true | ''> {
}

interface sash_ui_types_svelte_SashTabPanelOwn extends SashTabPanelProperties, SashTabPanelAttributes<true | ''> {
}

interface sash_ui_types_svelte_SashTabsOwn extends SashTabsProperties, SashTabsAttributes<true | ''> {
    'ontabchange'?: Handler<SashTabsEvents['tabchange'], SashTabs> | undefined;
    'on:tabchange'?: Handler<SashTabsEvents['tabchange'], SashTabs> | undefined;
    'ontabclose'?: Handler<SashTabsEvents['tabclose'], SashTabs> | undefined;
    'on:tabclose'?: Handler<SashTabsEvents['tabclose'], SashTabs> | undefined;
}

interface sash_ui_types_svelte_SashTextareaOwn extends SashTextareaProperties, SashTextareaAttributes<true | ''> {
    'onselect'?: Handler<SashTextareaEvents['select'], SashTextarea> | undefined;
    'on:select'?: Handler<SashTextareaEvents['select'], SashTextarea> | undefined;
    'oninput'?: Handler<SashTextareaEvents['input'], SashTextarea> | undefined;
    'on:input'?: Handler<SashTextareaEvents['input'], SashTextarea> | undefined;
    'onchange'?: Handler<SashTextareaEvents['change'], SashTextarea> | undefined;
    'on:change'?: Handler<SashTextareaEvents['change'], SashTextarea> | undefined;
    'oninvalid'?: Handler<SashTextareaEvents['invalid'], SashTextarea> | undefined;
    'on:invalid'?: Handler<SashTextareaEvents['invalid'], SashTextarea> | undefined;
}

interface sash_ui_types_svelte_SashTimeInputOwn extends SashTimeInputProperties, SashTimeInputAttributes<true | ''> {
    'oninput'?: Handler<SashTimeInputEvents['input'], SashTimeInput> | undefined;
    'on:input'?: Handler<SashTimeInputEvents['input'], SashTimeInput> | undefined;
    'onchange'?: Handler<SashTimeInputEvents['change'], SashTimeInput> | undefined;
    'on:change'?: Handler<SashTimeInputEvents['change'], SashTimeInput> | undefined;
    'oninvalid'?: Handler<SashTimeInputEvents['invalid'], SashTimeInput> | undefined;
    'on:invalid'?: Handler<SashTimeInputEvents['invalid'], SashTimeInput> | undefined;
}

interface sash_ui_types_svelte_SashToastOwn extends SashToastProperties, SashToastAttributes<true | ''> {
    'onaction'?: Handler<SashToastEvents['action'], SashToast> | undefined;
    'on:action'?: Handler<SashToastEvents['action'], SashToast> | undefined;
    'oncancel'?: Handler<SashToastEvents['cancel'], SashToast> | undefined;
    'on:cancel'?: Handler<SashToastEvents['cancel'], SashToast> | undefined;
    'onbeforetoggle'?: Handler<SashToastEvents['beforetoggle'], SashToast> | undefined;
    'on:beforetoggle'?: Handler<SashToastEvents['beforetoggle'], SashToast> | undefined;
    'ontoggle'?: Handler<SashToastEvents['toggle'], SashToast> | undefined;
    'on:toggle'?: Handler<SashToastEvents['toggle'], SashToast> | undefined;
}

interface sash_ui_types_svelte_SashTooltipOwn extends SashTooltipProperties, SashTooltipAttributes<true | ''> {
    'onbeforetoggle'?: Handler<SashTooltipEvents['beforetoggle'], SashTooltip> | undefined;
    'on:beforetoggle'?: Handler<SashTooltipEvents['beforetoggle'], SashTooltip> | undefined;
    'ontoggle'?: Handler<SashTooltipEvents['toggle'], SashTooltip> | undefined;
    'on:toggle'?: Handler<SashTooltipEvents['toggle'], SashTooltip> | undefined;
}

interface sash_ui_types_svelte_SashWindowOwn extends SashWindowProperties, SashWindowAttributes<true | ''> {
    'onresize'?: Handler<SashWindowEvents['resize'], SashWindow> | undefined;
    'on:resize'?: Handler<SashWindowEvents['resize'], SashWindow> | undefined;
    'onmove'?: Handler<SashWindowEvents['move'], SashWindow> | undefined;
    'on:move'?: Handler<SashWindowEvents['move'], SashWindow> | undefined;
    'oncancel'?: Handler<SashWindowEvents['cancel'], SashWindow> | undefined;
    'on:cancel'?: Handler<SashWindowEvents['cancel'], SashWindow> | undefined;
    'onclose'?: Handler<SashWindowEvents['close'], SashWindow> | undefined;
    'on:close'?: Handler<SashWindowEvents['close'], SashWindow> | undefined;
    'onbeforetoggle'?: Handler<SashWindowEvents['beforetoggle'], SashWindow> | undefined;
    'on:beforetoggle'?: Handler<SashWindowEvents['beforetoggle'], SashWindow> | undefined;
    'ontoggle'?: Handler<SashWindowEvents['toggle'], SashWindow> | undefined;
    'on:toggle'?: Handler<SashWindowEvents['toggle'], SashWindow> | undefined;
}

interface sash_ui_types_vue_SashButtonOwn extends SashButtonProperties, SashButtonAttributes<true | ''> {
}

interface sash_ui_types_vue_SashCalendarOwn extends SashCalendarProperties, SashCalendarAttributes<true | ''> {
    'onInput'?: Handler<SashCalendarEvents['input'], SashCalendar> | undefined;
    'onChange'?: Handler<SashCalendarEvents['change'], SashCalendar> | undefined;
    'onInvalid'?: Handler<SashCalendarEvents['invalid'], SashCalendar> | undefined;
}

interface sash_ui_types_vue_SashCheckboxGroupOwn extends SashCheckboxGroupProperties, SashCheckboxGroupAttributes<true | ''> {
    'onInput'?: Handler<SashCheckboxGroupEvents['input'], SashCheckboxGroup> | undefined;
    'onChange'?: Handler<SashCheckboxGroupEvents['change'], SashCheckboxGroup> | undefined;
    'onInvalid'?: Handler<SashCheckboxGroupEvents['invalid'], SashCheckboxGroup> | undefined;
}

interface sash_ui_types_vue_SashCheckboxOwn extends SashCheckboxProperties, SashCheckboxAttributes<true | ''> {
    'onInput'?: Handler<SashCheckboxEvents['input'], SashCheckbox> | undefined;
    'onChange'?: Handler<SashCheckboxEvents['change'], SashCheckbox> | undefined;
    'onInvalid'?: Handler<SashCheckboxEvents['invalid'], SashCheckbox> | undefined;
}

interface sash_ui_types_vue_SashComboboxOwn extends SashComboboxProperties, SashComboboxAttributes<true | ''> {
    'onBeforetoggle'?: Handler<SashComboboxEvents['beforetoggle'], SashCombobox> | undefined;
    'onToggle'?: Handler<SashComboboxEvents['toggle'], SashCombobox> | undefined;
    'onInput'?: Handler<SashComboboxEvents['input'], SashCombobox> | undefined;
    'onChange'?: Handler<SashComboboxEvents['change'], SashCombobox> | undefined;
    'onInvalid'?: Handler<SashComboboxEvents['invalid'], SashCombobox> | undefined;
}

interface sash_ui_types_vue_SashComposeOwn extends SashComposeProperties, SashComposeAttributes<true | ''> {
    'onLoad'?: Handler<SashComposeEvents['load'], SashCompose> | undefined;
    'onError'?: Handler<SashComposeEvents['error'], SashCompose> | undefined;
}

interface sash_ui_types_vue_SashDatePickerOwn extends SashDatePickerProperties, SashDatePickerAttributes<true | ''> {
    'onBeforetoggle'?: Handler<SashDatePickerEvents['beforetoggle'], SashDatePicker> | undefined;
    'onToggle'?: Handler<SashDatePickerEvents['toggle'], SashDatePicker> | undefined;
    'onInput'?: Handler<SashDatePickerEvents['input'], SashDatePicker> | undefined;
    'onChange'?: Handler<SashDatePickerEvents['change'], SashDatePicker> | undefined;
    'onInvalid'?: Handler<SashDatePickerEvents['invalid'], SashDatePicker> | undefined;
}

interface sash_ui_types_vue_SashDialogOwn extends SashDialogProperties, SashDialogAttributes<true | ''> {
    'onCancel'?: Handler<SashDialogEvents['cancel'], SashDialog> | undefined;
    'onClose'?: Handler<SashDialogEvents['close'], SashDialog> | undefined;
    'onBeforetoggle'?: Handler<SashDialogEvents['beforetoggle'], SashDialog> | undefined;
    'onToggle'?: Handler<SashDialogEvents['toggle'], SashDialog> | undefined;
}

interface sash_ui_types_vue_SashDrawerOwn extends SashDrawerProperties, SashDrawerAttributes<true | ''> {
    'onCancel'?: Handler<SashDrawerEvents['cancel'], SashDrawer> | undefined;
    'onClose'?: Handler<SashDrawerEvents['close'], SashDrawer> | undefined;
    'onBeforetoggle'?: Handler<SashDrawerEvents['beforetoggle'], SashDrawer> | undefined;
    'onToggle'?: Handler<SashDrawerEvents['toggle'], SashDrawer> | undefined;
}

interface sash_ui_types_vue_SashFileInputOwn extends SashFileInputProperties, SashFileInputAttributes<true | ''> {
    'onReject'?: Handler<SashFileInputEvents['reject'], SashFileInput> | undefined;
    'onCancel'?: Handler<SashFileInputEvents['cancel'], SashFileInput> | undefined;
    'onInput'?: Handler<SashFileInputEvents['input'], SashFileInput> | undefined;
    'onChange'?: Handler<SashFileInputEvents['change'], SashFileInput> | undefined;
    'onInvalid'?: Handler<SashFileInputEvents['invalid'], SashFileInput> | undefined;
}

interface sash_ui_types_vue_SashFocusTrapOwn extends SashFocusTrapProperties, SashFocusTrapAttributes<true | ''> {
}

interface sash_ui_types_vue_SashFormOwn extends SashFormProperties, SashFormAttributes<true | ''> {
    'onReset'?: Handler<SashFormEvents['reset'], SashForm> | undefined;
    'onSubmit'?: Handler<SashFormEvents['submit'], SashForm> | undefined;
    'onInput'?: Handler<SashFormEvents['input'], SashForm> | undefined;
    'onChange'?: Handler<SashFormEvents['change'], SashForm> | undefined;
    'onFielderror'?: Handler<SashFormEvents['fielderror'], SashForm> | undefined;
}

interface sash_ui_types_vue_SashInputOwn extends SashInputProperties, SashInputAttributes<true | ''> {
    'onSelect'?: Handler<SashInputEvents['select'], SashInput> | undefined;
    'onInput'?: Handler<SashInputEvents['input'], SashInput> | undefined;
    'onChange'?: Handler<SashInputEvents['change'], SashInput> | undefined;
    'onInvalid'?: Handler<SashInputEvents['invalid'], SashInput> | undefined;
}

interface sash_ui_types_vue_SashMenuItemOwn extends SashMenuItemProperties, SashMenuItemAttributes<true | ''> {
    'onSelect'?: Handler<SashMenuItemEvents['select'], SashMenuItem> | undefined;
}

interface sash_ui_types_vue_SashMenuOwn extends SashMenuProperties, SashMenuAttributes<true | ''> {
    'onSelect'?: Handler<SashMenuEvents['select'], SashMenu> | undefined;
    'onBeforetoggle'?: Handler<SashMenuEvents['beforetoggle'], SashMenu> | undefined;
    'onToggle'?: Handler<SashMenuEvents['toggle'], SashMenu> | undefined;
}

interface sash_ui_types_vue_SashNumberInputOwn extends SashNumberInputProperties, SashNumberInputAttributes<true | ''> {
    'onInput'?: Handler<SashNumberInputEvents['input'], SashNumberInput> | undefined;
    'onChange'?: Handler<SashNumberInputEvents['change'], SashNumberInput> | undefined;
    'onInvalid'?: Handler<SashNumberInputEvents['invalid'], SashNumberInput> | undefined;
}

interface sash_ui_types_vue_SashOptionGroupOwn extends SashOptionGroupProperties, SashOptionGroupAttributes<true | ''> {
}

interface sash_ui_types_vue_SashOptionOwn extends SashOptionProperties, SashOptionAttributes<true | ''> {
}

interface sash_ui_types_vue_SashOutletOwn extends SashOutletProperties, SashOutletAttributes<true | ''> {
}

interface sash_ui_types_vue_SashPopoverOwn extends SashPopoverProperties, SashPopoverAttributes<true | ''> {
    'onCancel'?: Handler<SashPopoverEvents['cancel'], SashPopover> | undefined;
    'onBeforetoggle'?: Handler<SashPopoverEvents['beforetoggle'], SashPopover> | undefined;
    'onToggle'?: Handler<SashPopoverEvents['toggle'], SashPopover> | undefined;
}

interface sash_ui_types_vue_SashRadioGroupOwn extends SashRadioGroupProperties, SashRadioGroupAttributes<true | ''> {
    'onInput'?: Handler<SashRadioGroupEvents['input'], SashRadioGroup> | undefined;
    'onChange'?: Handler<SashRadioGroupEvents['change'], SashRadioGroup> | undefined;
    'onInvalid'?: Handler<SashRadioGroupEvents['invalid'], SashRadioGroup> | undefined;
}

interface sash_ui_types_vue_SashRadioOwn extends SashRadioProperties, SashRadioAttributes<true | ''> {
    'onInput'?: Handler<SashRadioEvents['input'], SashRadio> | undefined;
    'onChange'?: Handler<SashRadioEvents['change'], SashRadio> | undefined;
    'onInvalid'?: Handler<SashRadioEvents['invalid'], SashRadio> | undefined;
}

interface sash_ui_types_vue_SashSelectOwn extends SashSelectProperties, SashSelectAttributes<true | ''> {
    'onBeforetoggle'?: Handler<SashSelectEvents['beforetoggle'], SashSelect> | undefined;
    'onToggle'?: Handler<SashSelectEvents['toggle'], SashSelect> | undefined;
    'onInput'?: Handler<SashSelectEvents['input'], SashSelect> | undefined;
    'onChange'?: Handler<SashSelectEvents['change'], SashSelect> | undefined;
    'onInvalid'?: Handler<SashSelectEvents['invalid'], SashSelect> | undefined;
}

interface sash_ui_types_vue_SashSliderOwn extends SashSliderProperties, SashSliderAttributes<true | ''> {
    'onInput'?: Handler<SashSliderEvents['input'], SashSlider> | undefined;
    'onChange'?: Handler<SashSliderEvents['change'], SashSlider> | undefined;
    'onInvalid'?: Handler<SashSliderEvents['invalid'], SashSlider> | undefined;
}

interface sash_ui_types_vue_SashSwitchOwn extends SashSwitchProperties, SashSwitchAttributes<true | ''> {
    'onInput'?: Handler<SashSwitchEvents['input'], SashSwitch> | undefined;
    'onChange'?: Handler<SashSwitchEvents['change'], SashSwitch> | undefined;
    'onInvalid'?: Handler<SashSwitchEvents['invalid'], SashSwitch> | undefined;
}

interface sash_ui_types_vue_SashTabOwn extends SashTabProperties, SashTabAttributes<true | ''> {
}

interface sash_ui_types_vue_SashTabPanelOwn extends SashTabPanelProperties, SashTabPanelAttributes<true | ''> {
}

interface sash_ui_types_vue_SashTabsOwn extends SashTabsProperties, SashTabsAttributes<true | ''> {
    'onTabchange'?: Handler<SashTabsEvents['tabchange'], SashTabs> | undefined;
    'onTabclose'?: Handler<SashTabsEvents['tabclose'], SashTabs> | undefined;
}

interface sash_ui_types_vue_SashTextareaOwn extends SashTextareaProperties, SashTextareaAttributes<true | ''> {
    'onSelect'?: Handler<SashTextareaEvents['select'], SashTextarea> | undefined;
    'onInput'?: Handler<SashTextareaEvents['input'], SashTextarea> | undefined;
    'onChange'?: Handler<SashTextareaEvents['change'], SashTextarea> | undefined;
    'onInvalid'?: Handler<SashTextareaEvents['invalid'], SashTextarea> | undefined;
}

interface sash_ui_types_vue_SashTimeInputOwn extends SashTimeInputProperties, SashTimeInputAttributes<true | ''> {
    'onInput'?: Handler<SashTimeInputEvents['input'], SashTimeInput> | undefined;
    'onChange'?: Handler<SashTimeInputEvents['change'], SashTimeInput> | undefined;
    'onInvalid'?: Handler<SashTimeInputEvents['invalid'], SashTimeInput> | undefined;
}

interface sash_ui_types_vue_SashToastOwn extends SashToastProperties, SashToastAttributes<true | ''> {
    'onAction'?: Handler<SashToastEvents['action'], SashToast> | undefined;
    'onCancel'?: Handler<SashToastEvents['cancel'], SashToast> | undefined;
    'onBeforetoggle'?: Handler<SashToastEvents['beforetoggle'], SashToast> | undefined;
    'onToggle'?: Handler<SashToastEvents['toggle'], SashToast> | undefined;
}

interface sash_ui_types_vue_SashTooltipOwn extends SashTooltipProperties, SashTooltipAttributes<true | ''> {
    'onBeforetoggle'?: Handler<SashTooltipEvents['beforetoggle'], SashTooltip> | undefined;
    'onToggle'?: Handler<SashTooltipEvents['toggle'], SashTooltip> | undefined;
}

interface sash_ui_types_vue_SashWindowOwn extends SashWindowProperties, SashWindowAttributes<true | ''> {
    'onResize'?: Handler<SashWindowEvents['resize'], SashWindow> | undefined;
    'onMove'?: Handler<SashWindowEvents['move'], SashWindow> | undefined;
    'onCancel'?: Handler<SashWindowEvents['cancel'], SashWindow> | undefined;
    'onClose'?: Handler<SashWindowEvents['close'], SashWindow> | undefined;
    'onBeforetoggle'?: Handler<SashWindowEvents['beforetoggle'], SashWindow> | undefined;
    'onToggle'?: Handler<SashWindowEvents['toggle'], SashWindow> | undefined;
}

declare function select<State, T>(host: RenderHost, store: Pick<Store<State>, 'state' | 'subscribe'>, selector: (state: State) => T, equals?: (a: T, b: T) => boolean): Slice<T>;

declare function settle(root?: ParentNode, { timeout }?: {
    timeout?: number;
}): Promise<void>;

declare const severalCells = "This text is from several cells or lines.";

declare const shadow: lit.CSSResult;

declare const sharedStyles: Readonly<Record<Name, lit.CSSResultGroup>>;

declare const showOptions = "Show options";

declare const showPassword = "Show password";

declare function stage<Subject extends Element = HTMLElement>(template: StageTemplate | (new () => Subject), { providers, container: app, stubs, shallow }?: StageOptions): Promise<Staged<Subject>>;

declare const strings: Strings;

declare const submit = "Submit";

declare const success: lit.CSSResult;

declare const surface: lit.CSSResult;

declare const text: lit.CSSResult;

declare const titleBar = "Title bar";

declare const titleBarKeys = "Arrow keys move the window. With Shift they resize it.";

declare function toast(message: string | Node, options?: ToastOptions): SashToast;
declare namespace toast {
    var promise: typeof followPromise;
}

declare function token<T>(name: string): Token<T>;

declare namespace tokens {
    export { accent };
    export { backdrop };
    export { border };
    export { danger };
    export { divider };
    export { duration };
    export { muted };
    export { radius };
    export { shadow };
    export { success };
    export { surface };
    export { text };
    export { warning };
}

declare const tooManyFiles: (name: string, most: number) => string;

declare function translate(lang: string, strings: {
    [Key in keyof Strings]?: Strings[Key] | undefined;
}): void;

declare const twoReadings: (one: string, other: string) => string;

declare const unavailable: (date: string) => string;

declare const unclearYear = "The year is missing or unclear.";

declare const unsafeUrl = "This address is not allowed.";

declare function variant<Class extends new () => HTMLElement>(Base: Class, tag: string, { props, slots, styles }?: VariantOptions<InstanceType<Class>>): Class;

declare function waitFor<Value>(condition: () => Value, options?: WaitOptions | string): Promise<Truthy<Value>>;

declare const warning: lit.CSSResult;

declare function watchRoot(root: Document | ShadowRoot | Element): () => void;

declare const wrongFileType: (name: string, types: string) => string;

declare const year = "Year";
