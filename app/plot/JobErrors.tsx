import { Alert } from "../ui/Alert.tsx";
import type { Progress } from "../workers/useAnswers.ts";

const MAX_ERRORS = 3;

export function JobErrors({ jobs }: { jobs: readonly Progress[] }) {
  const errors = [...new Set(jobs.flatMap((job) => job.errors))];
  const others = errors.length > MAX_ERRORS ? [`${errors.length - MAX_ERRORS} more failed.`] : [];
  return (
    <Alert title="Part of the picture is missing." problems={[...errors.slice(0, MAX_ERRORS), ...others]} />
  );
}
