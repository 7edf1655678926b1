import { create } from "zustand";

export const useStoredProject = create<{ id: string }>(() => ({ id: "" }));
