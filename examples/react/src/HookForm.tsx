import { useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import {
  SashButton,
  SashCheckbox,
  SashDatePicker,
  SashInput,
  SashOption,
  SashRadio,
  SashRadioGroup,
  SashSelect,
} from 'sash-ui/react.js';
import { ADA, GRACE, SKILLS } from './profile.js';

export function HookForm() {
  const { register, control, handleSubmit, reset, watch, formState } = useForm({
    defaultValues: { ...ADA, plan: 'pro' },
  });
  const [saved, setSaved] = useState<typeof ADA>();

  return (
    <>
      <form noValidate onSubmit={handleSubmit((values) => setSaved(values))}>
        <SashInput
          id="name"
          label="Name"
          error={formState.errors.name?.message}
          {...register('name', { required: 'Tell us your name.' })}
        />
        <SashCheckbox id="news" {...register('news')}>
          Send me news
        </SashCheckbox>
        <SashSelect id="skills" label="Skills" multiple options={SKILLS} {...register('skills')} />
        <Controller
          name="start"
          control={control}
          rules={{ required: 'Choose a day.' }}
          render={({ field, fieldState }) => (
            <SashDatePicker
              id="start"
              label="First day"
              error={fieldState.error?.message}
              {...field}
            />
          )}
        />
        <SashSelect id="plan" label="Plan" {...register('plan')}>
          <SashOption value="free">Free</SashOption>
          <SashOption value="pro">Pro</SashOption>
        </SashSelect>
        <SashRadioGroup id="team" label="Team" {...register('team')}>
          <SashRadio value="design">Design</SashRadio>
          <SashRadio value="sales">Sales</SashRadio>
        </SashRadioGroup>
        <div className="buttons">
          <SashButton id="save" type="submit" variant="primary">
            Save
          </SashButton>
          <SashButton id="fill" onClick={() => reset({ ...GRACE, plan: 'free' })}>
            Fill in
          </SashButton>
        </div>
      </form>
      <pre id="state">{JSON.stringify({ ...watch(), saved }, null, 2)}</pre>
    </>
  );
}
