export { DeliveriesPage as default } from "@/features/deliveries/deliveries-page.tsx";
