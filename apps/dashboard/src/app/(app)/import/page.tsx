export { ImportPage as default } from "@/features/import/import-page.tsx";
