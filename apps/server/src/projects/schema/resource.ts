import type { CapacityChange, Resource } from "@tautline/engine";
import { builder } from "../../graphql/builder.ts";

const CHANGE = {
  itself: "A resource's capacity between two dates, as for time off.",
  from: "The first date.",
  to: "The last date. Null for a change that lasts.",
  capacity: "The units available on those dates.",
};
const RESOURCE = {
  itself: "People or equipment that tasks share.",
  name: "Its name, which is unique in the plan. The work list joins projects by it.",
  capacity: "The units usually available, which may be a fraction.",
  capacityChanges: "Dates with another capacity. Of two that overlap, the later in the list wins.",
  contact: "The email address that its work-coming alerts go to.",
};

const CapacityChangeType = builder.objectRef<CapacityChange>("CapacityChange").implement({
  description: CHANGE.itself,
  fields: (t) => ({
    from: t.expose("from", { type: "LocalDate", description: CHANGE.from }),
    to: t.expose("to", { type: "LocalDate", nullable: true, description: CHANGE.to }),
    capacity: t.exposeFloat("capacity", { description: CHANGE.capacity }),
  }),
});

const CapacityChangeInput = builder.inputType("CapacityChangeInput", {
  description: CHANGE.itself,
  fields: (t) => ({
    from: t.field({ type: "LocalDate", description: CHANGE.from }),
    to: t.field({ type: "LocalDate", required: false, description: CHANGE.to }),
    capacity: t.float({ description: CHANGE.capacity }),
  }),
});

export const ResourceType = builder.objectRef<Resource>("Resource").implement({
  description: RESOURCE.itself,
  fields: (t) => ({
    name: t.exposeString("name", { description: RESOURCE.name }),
    capacity: t.exposeFloat("capacity", { description: RESOURCE.capacity }),
    capacityChanges: t.expose("capacityChanges", {
      type: [CapacityChangeType],
      description: RESOURCE.capacityChanges,
    }),
    contact: t.exposeString("contact", { nullable: true, description: RESOURCE.contact }),
  }),
});

export const ResourceInput = builder.inputType("ResourceInput", {
  description: RESOURCE.itself,
  fields: (t) => ({
    name: t.string({ description: RESOURCE.name }),
    capacity: t.float({ description: RESOURCE.capacity }),
    capacityChanges: t.field({
      type: [CapacityChangeInput],
      defaultValue: [],
      description: RESOURCE.capacityChanges,
    }),
    contact: t.string({ required: false, description: RESOURCE.contact }),
  }),
});
