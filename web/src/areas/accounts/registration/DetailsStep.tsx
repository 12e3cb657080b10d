import { TextInput } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { EveButton } from "@/areas/membership/eve/EveButton";
import { BatspamCheckbox } from "@/areas/notices/BatspamCheckbox";
import { BROWSER_COUNTRY } from "@/areas/notices/countries";
import { CountrySelect, PhoneInput } from "@/areas/notices/PhoneFields";
import { hasModule } from "@/session/site";
import { Form } from "@/ui/Form";
import { Notice } from "@/ui/Notice";
import { BROWSER_TIME_ZONE, TimeZoneSelect } from "@/ui/TimeZoneSelect";
import { useForm } from "@/ui/useForm";
import { AddressInput } from "../AddressInput";
import { CaptchaStatus } from "../captcha/CaptchaStatus";
import { useCaptcha } from "../captcha/useCaptcha";
import { NewPasswordInput } from "../NewPasswordInput";

interface Props {
  progress: Schema<"RegistrationProgress">;
  onClose: () => void;
}

export function DetailsStep({ progress, onClose }: Props) {
  const hasAlliance = hasModule("alliance");
  const refresh = useRefresh("/api/registration");
  const captcha = useCaptcha();
  const form = useForm({
    initial: {
      name: progress.name ?? "",
      location: progress.location ?? "",
      email: progress.email ?? "",
      password: "",
      time_zone: progress.time_zone ?? BROWSER_TIME_ZONE,
      "phone.number": "",
      "phone.country": BROWSER_COUNTRY,
      batspam: false,
    },
    send: async ({ "phone.number": number, "phone.country": country, ...details }) =>
      api.POST("/api/registration", {
        body: {
          ...details,
          phone: number.trim() ? { number, country } : null,
          captcha: await captcha.solve(),
        },
      }),
    onSuccess: () => refresh().then(onClose),
  });
  const otherCharacter = (
    <EveButton purpose="register" size="xs">
      Use another character
    </EveButton>
  );

  return (
    <Form form={form} submitLabel="Continue" onCancel={progress.email ? onClose : undefined} wide>
      {hasAlliance ? (
        <Notice tone="success" action={otherCharacter}>
          You are registering as <b>{progress.name}</b>.
        </Notice>
      ) : (
        <>
          <TextInput
            label="Name"
            autoComplete="name"
            maxLength={80}
            required
            {...form.field("name")}
          />
          <TextInput label="Location (optional)" maxLength={80} {...form.field("location")} />
        </>
      )}
      <AddressInput {...form.field("email")} />
      <NewPasswordInput label="Password" {...form.field("password")} />
      <TimeZoneSelect {...form.field("time_zone")} />
      <PhoneInput
        label="Phone number (optional)"
        description="We text it a code once your address is verified. Nobody can read it, not even an administrator."
        required={form.values.batspam}
        {...form.field("phone.number")}
      />
      <CountrySelect {...form.field("phone.country")} />
      {hasAlliance && <BatspamCheckbox {...form.check("batspam")} />}
      <CaptchaStatus captcha={captcha} />
    </Form>
  );
}
