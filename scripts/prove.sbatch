#!/usr/bin/env bash
#SBATCH --job-name=hexcert-prove
#SBATCH --cpus-per-task=1
#SBATCH --time=04:00:00
#SBATCH --output=hexcert-prove-%j.log
#
# One proof as three jobs: the split, an array of N shards, and the merge. Run it where you would run sbatch:
#   scripts/prove.sbatch N GRAPH_OR_BOARD --work DIR [other flags of `hexcert prove`]
# Every node must see DIR, the graph, and `hexcert` or the binary that HEXCERT names. To go on, run it again.
# Give Slurm's options in its own variables, such as SBATCH_PARTITION and SBATCH_TIMELIMIT, or in the lines above.
set -euo pipefail

if ! [[ ${1:-} =~ ^[1-9][0-9]*$ && " $* " =~ \ --work[\ =] ]]; then
  echo "usage: $0 N GRAPH_OR_BOARD --work DIR [other flags of hexcert prove]" >&2
  exit 2
fi

if [ -z "${HEXCERT_STAGE:-}" ]; then
  arguments=("$@")
  submit() { HEXCERT_STAGE=$1 sbatch --parsable --export=ALL --kill-on-invalid-dep=yes "${@:2}" "$0" "${arguments[@]}"; }
  split=$(submit split)
  shards=$(submit shard --array="1-$1" --dependency="afterok:${split%;*}" --output=hexcert-prove-%A-%a.log)
  # A shard that fails only leaves more to the merge. The signal gives that a while to certify its bound.
  merge=$(submit merge --dependency="afterok:${split%;*},afterany:${shards%;*}" --signal="B:TERM@${HEXCERT_GRACE:-900}")
  echo "Submitted the split as job $split, the shards as $shards, and the merge as $merge."
  exit
fi

case $HEXCERT_STAGE in
  # With several parts for each shard, their work is more even.
  split) flags=(--split $((4 * $1))) ;;
  shard) flags=(--shard "$SLURM_ARRAY_TASK_ID/$1") ;;
  merge) flags=(--keep-bound) ;;
esac
# hexcert sees the job's share of the machine only where Slurm enforces it with a control group.
memory=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_PER_TASK:-1}))}
[[ $memory = 0 || $* =~ --memory-limit ]] || flags+=(--memory-limit=$((memory * 4 / 5))M)
[[ $* =~ --threads ]] || flags+=(--threads "${SLURM_CPUS_PER_TASK:-1}")

exec "${HEXCERT:-hexcert}" prove "${@:2}" "${flags[@]}"
