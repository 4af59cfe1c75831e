import { Compass } from "lucide-react";
import type { ReactNode } from "react";
import { routes } from "@/routes.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Page } from "@/ui/page.tsx";
import { EmptyState } from "@/ui/states.tsx";

export default function NotFound(): ReactNode {
  return (
    <main>
      <Page title="Page not found" width="narrow">
        <EmptyState
          icon={Compass}
          title="There is no page at this address"
          action={<ButtonLink href={routes.portfolio()}>Go to the portfolio</ButtonLink>}
        />
      </Page>
    </main>
  );
}
