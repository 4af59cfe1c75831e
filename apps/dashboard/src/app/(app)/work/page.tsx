export { WorkListPage as default } from "@/features/work-list/work-list-page.tsx";
