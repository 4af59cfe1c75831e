export { WhatIfPage as default } from "@/features/what-if/what-if-page.tsx";
