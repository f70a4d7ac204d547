import { Component, type ReactNode } from "react";
import { useStore } from "../state/store.ts";
import { Alert } from "./Alert.tsx";

/** A view that fails leaves the rest of the page working, and gets another try after any change. */
export class ViewBoundary extends Component<
  { className?: string; children: ReactNode },
  { failure?: string }
> {
  override state: { failure?: string } = {};
  private unsubscribe?: () => void;

  static getDerivedStateFromError(error: unknown) {
    return { failure: String(error) };
  }

  override componentDidMount() {
    this.unsubscribe = useStore.subscribe(() => this.state.failure && this.setState({ failure: undefined }));
  }

  override componentWillUnmount() {
    this.unsubscribe?.();
  }

  override render() {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <div className={this.props.className}>
        <Alert
          title="This part could not be drawn. Go back, or reload the page."
          problems={[this.state.failure]}
        />
      </div>
    );
  }
}
