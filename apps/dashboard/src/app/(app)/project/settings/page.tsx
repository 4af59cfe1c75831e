export { GeneralSettingsPage as default } from "@/features/project-settings/general-settings-page.tsx";
