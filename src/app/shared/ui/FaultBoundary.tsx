import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { Button } from './Button';
import { EmptyState } from './feedback';

/** Keeps a fault, or code that failed to download, from blanking the whole page. */
export class FaultBoundary extends Component<{ children: ReactNode }, { problem?: string }> {
  override state: { problem?: string } = {};

  static getDerivedStateFromError(error: unknown): { problem: string } {
    return { problem: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    if (this.state.problem === undefined) return this.props.children;
    return (
      <EmptyState
        alert
        icon={TriangleAlert}
        title="This part could not be shown"
        actions={
          <Button variant="primary" onPress={() => location.reload()}>
            Reload
          </Button>
        }
      >
        Reloading keeps your saved work. The cause was: {this.state.problem}
      </EmptyState>
    );
  }
}
