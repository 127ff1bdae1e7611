export { SashButton, type ButtonType, type ButtonVariant } from './components/button/button.js';
export { SashCalendar } from './components/calendar/calendar.js';
export type { DisabledDates } from './month-grid/date-refusals.js';
export type { Weekday } from './month-grid/week.js';
export { SashCheckboxGroup } from './components/checkbox-group/checkbox-group.js';
export { SashCheckbox } from './components/checkbox/checkbox.js';
export { SashCombobox } from './components/combobox/combobox.js';
export type { OptionRenderer } from './components/combobox/match-list.js';
export type { OptionFilter } from './components/combobox/search.js';
export type { OptionSource } from './components/combobox/suggestions.js';
export { SashCompose } from './components/compose/compose.js';
export type { Component } from './components/compose/resolve.js';
export { SashDatePicker } from './components/date-picker/date-picker.js';
export { SashDialog } from './components/dialog/dialog.js';
export { SashDrawer, type DrawerPlacement } from './components/drawer/drawer.js';
export { SashFileInput } from './components/file-input/file-input.js';
export type { FileRejection } from './components/file-input/intake.js';
export { SashFocusTrap } from './components/focus-trap/focus-trap.js';
export type { Condition, Field, FieldErrors, FieldGroup } from './form-builder/field.js';
export type { FieldOption, FieldOptions, FieldState, Rule } from './form-builder/field.js';
export type { FormEditEvent, FormSubmitEvent } from './form-builder/field.js';
export type { FormValidator, FormValues } from './form-builder/field.js';
export { FieldTypes, registerFieldType } from './components/form/field-types.js';
export type { FieldType, FieldTypeMap } from './components/form/field-types.js';
export { SashForm } from './components/form/form.js';
export { SashInput, type InputType } from './components/input/input.js';
export { SashMenuItem } from './components/menu-item/menu-item.js';
export type { MenuItemType, MenuSelectEvent } from './components/menu-item/menu-item.js';
export { SashMenu, type MenuTrigger } from './components/menu/menu.js';
export type { NumberFormat } from './i18n/notation/number-format.js';
export { SashNumberInput } from './components/number-input/number-input.js';
export { SashOptionGroup } from './components/option-group/option-group.js';
export { SashOption } from './components/option/option.js';
export { SashPopover, type PopoverTrigger } from './components/popover/popover.js';
export { SashRadioGroup } from './components/radio-group/radio-group.js';
export { SashRadio } from './components/radio/radio.js';
export type { OptionData } from './listbox/choice.js';
export type { OptionCollection, SelectedOptions } from './listbox/option-collection.js';
export { SashSelect } from './components/select/select.js';
export type { Mark, Marks } from './components/slider/scale.js';
export { SashSlider } from './components/slider/slider.js';
export { SashSwitch } from './components/switch/switch.js';
export { SashTabPanel } from './components/tab-panel/tab-panel.js';
export { SashTab } from './components/tab/tab.js';
export type { TabsRouter } from './components/tabs/address.js';
export { SashTabs, type TabActivation } from './components/tabs/tabs.js';
export type { TabChangeEvent, TabCloseEvent } from './components/tabs/tabs.js';
export { SashTextarea } from './components/textarea/textarea.js';
export { SashTimeInput } from './components/time-input/time-input.js';
export type { ToastPlacement } from './components/toast/pile.js';
export {
  toast,
  type ToastAction,
  type ToastContent,
  type ToastOptions,
  type ToastOutcome,
  type ToastPromiseOptions,
} from './components/toast/show-toast.js';
export { SashToast, type ToastVariant } from './components/toast/toast.js';
export { SashTooltip } from './components/tooltip/tooltip.js';
export { SashWindow } from './components/window/window.js';
export { plural, type PluralForms } from './i18n/plural.js';
export type { Strings } from './i18n/string-tables.js';
export { translate } from './i18n/translate.js';
export * from './di/index.js';
export * from './dialogs/index.js';
export * from './extend/index.js';
export type { Orientation } from './dom/aria.js';
export { lockFields } from './form/lock-fields.js';
export type { Validator } from './form/validator.js';
export type { Verdict } from './form/verdict.js';
export { allowInModals } from './overlay/allow-in-modals.js';
export type { ClosedBy } from './overlay/layers.js';
export type { ShowOptions } from './overlay/overlay.js';
export type { Placement, Point } from './overlay/placement.js';
export type { Anchor } from './overlay/position.js';
export * from './router/index.js';
export * from './store/index.js';
export type { Size } from './theme/size.js';
