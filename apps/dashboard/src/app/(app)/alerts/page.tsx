export { InboxPage as default } from "@/features/alerts/inbox-page.tsx";
