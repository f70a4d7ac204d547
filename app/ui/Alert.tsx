import { IconButton } from "./Icon.tsx";

interface Props {
  title: string;
  /** Plain text. */
  problems: readonly string[];
  onDismiss?(): void;
}

/** Nothing at all while there are no problems. */
export function Alert({ title, problems, onDismiss }: Props) {
  if (problems.length === 0) return null;
  return (
    <div className="alert" role="alert">
      <div>
        <strong>{title}</strong>
        <ul>
          {problems.map((problem, n) => (
            <li key={n}>{problem}</li>
          ))}
        </ul>
      </div>
      {onDismiss && <IconButton icon="close" label="Dismiss" onClick={onDismiss} />}
    </div>
  );
}
