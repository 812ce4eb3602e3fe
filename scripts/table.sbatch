#!/usr/bin/env bash
#SBATCH --job-name=hexcert-table
#SBATCH --array=1-8
#SBATCH --cpus-per-task=2
#SBATCH --time=04:00:00
#SBATCH --output=hexcert-table-%A-%a.log
#
# One shard of a certified table for each task of a job array, which must run from 1 with no gaps:
#   sbatch --array=1-N scripts/table.sbatch COLS_RANGE ROWS_RANGE DIR
# Every node must see DIR and `hexcert`, or the binary that HEXCERT names. To resume, submit it again.
set -euo pipefail

# hexcert sees the job's share of the memory only where Slurm enforces it with a control group.
# If both variables are set, one has come from the shell that submitted the job.
memory=$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_PER_TASK:-1}))
if [[ $memory = 0 || ${SLURM_MEM_PER_NODE:-} && $(scontrol show job "${SLURM_JOB_ID:-}" 2>&1) = *MinMemoryNode=* ]]; then
  memory=${SLURM_MEM_PER_NODE:-0}
fi
limit=
[ "$memory" = 0 ] || limit=--memory-limit=$((memory * 4 / 5))M

exec "${HEXCERT:-hexcert}" table "${1:-1..20}" "${2:-1..20}" --certify --out "${3:-results}" --format csv \
  --shard "${SLURM_ARRAY_TASK_ID:?submit this with sbatch}/$SLURM_ARRAY_TASK_COUNT" $limit
