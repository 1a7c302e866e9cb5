import { QueryClient } from '@tanstack/react-query';

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      // Results follow from their keys, are large, and need no network.
      staleTime: Infinity,
      gcTime: 0,
      structuralSharing: false,
      networkMode: 'always',
      retry: false,
      refetchOnWindowFocus: false,
    },
  },
});
