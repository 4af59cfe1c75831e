export { BaselinesPage as default } from "@/features/baselines/baselines-page.tsx";
