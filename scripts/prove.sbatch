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

if ! [[ ${1:-} =~ ^[1-9][0-9]{0,4}$ && $1 -le 25000 && " $* " =~ \ --work[\ =] ]]; then
  echo "usage: $0 N GRAPH_OR_BOARD --work DIR [other flags of hexcert prove], where N is from 1 to 25000" >&2
  exit 2
fi
shards=$1 hexcert=${HEXCERT:-hexcert} given=("$@") question=() own_limit=() threads=
shift
while (($#)); do
  case $1 in
    # The merge has it in any case, and the others cannot take it.
    --keep-bound) ;;
    --threads) threads=${2:-} && shift ;;
    --threads=*) threads=${1#*=} ;;
    --time-limit) own_limit=("--time-limit=${2:-}") && shift ;;
    --time-limit=*) own_limit=("$1") ;;
    *) question+=("$1") ;;
  esac
  shift || true
done
# With several parts for each shard, their work is more even.
parts=$((4 * shards))

# Slurm writes a time as M, M:S, H:M:S, D-H, D-H:M or D-H:M:S. Anything else is no limit, and gives 0.
seconds() {
  local d=0 h=0 m=0 s=0
  [[ $1 =~ ^[0-9]+(-[0-9]+)?(:[0-9]+){0,2}$ ]] && case $1 in
    *-*) IFS=-: read -r d h m s <<<"$1" ;;
    *:*:*) IFS=: read -r h m s <<<"$1" ;;
    *) IFS=: read -r m s <<<"$1" ;;
  esac
  echo $((((10#$d * 24 + 10#$h) * 60 + 10#${m:-0}) * 60 + 10#${s:-0}))
}

# Sets `job`. The jobs are of no use without each other, so a refusal takes back those before it.
submit() {
  if ! job=$(HEXCERT_STAGE=$1 sbatch --parsable --export=ALL ${threads:+"--cpus-per-task=$threads"} "${@:2}" "$0" "${given[@]}"); then
    ((${#queued[@]} == 0)) || scancel "${queued[@]}"
    echo "Slurm refused the $1 job, so nothing is queued." >&2
    exit 2
  fi
  job=${job%;*} && queued+=("$job")
}

if [ -z "${HEXCERT_STAGE:-}" ]; then
  # A moment's trial finds a wrong flag, file or folder before anything is queued.
  for value in "${own_limit[0]:---time-limit=1}" "${threads:+--threads=$threads}"; do
    [[ $value =~ ^(--time-limit=[0-9.]+|--threads=[1-9][0-9]*|)$ ]] || { echo "$value needs a number above 0." >&2 && exit 2; }
  done
  trial=$("$hexcert" prove "${question[@]}" --split "$parts" --threads 1 --time-limit 0.05 2>&1 </dev/null) || [ $? != 2 ] ||
    { echo "$trial" >&2 && exit 2; }

  # The merge is stopped early, so that it can certify its bound. It must keep most of its time for the search.
  limit=$(seconds "${SBATCH_TIMELIMIT:-$(sed -n 's/^#SBATCH --time=//p' "$0")}")
  grace=${HEXCERT_GRACE:-$((limit > 0 && limit < 3600 ? limit / 4 : 900))}
  ((limit == 0 || grace <= limit / 2)) || grace=$((limit / 2))
  # An array's highest number must be below MaxArraySize.
  size=$(scontrol show config 2>/dev/null | sed -n 's/^MaxArraySize *= *//p' || true)
  size=$((${size:-0} > 1 ? size - 1 : 1000))

  unset SLURM_MEM_PER_NODE SLURM_MEM_PER_CPU SLURM_CPUS_PER_TASK
  # A job that fails or meets its limit only leaves more to the next.
  queued=()
  submit split
  for ((before = 0; before < shards; before += size)); do
    HEXCERT_BEFORE=$before submit shard --array="1-$((shards - before < size ? shards - before : size))" \
      --dependency="afterany:${queued[0]}" --output=hexcert-prove-%A-%a.log
  done
  arrays=${queued[*]:1}
  submit merge --dependency="afterany:${arrays// /:}" --signal="B:TERM@$grace"
  echo "Submitted the split as job ${queued[0]}, the shards as ${arrays// /, }, and the merge as $job."
  exit
fi

case $HEXCERT_STAGE in
  split) flags=(--split "$parts") ;;
  shard) flags=(--shard "$((${HEXCERT_BEFORE:-0} + SLURM_ARRAY_TASK_ID))/$shards") ;;
  merge) flags=(--keep-bound) ;;
esac
# hexcert sees the job's share of the memory only where Slurm enforces it with a control group.
# If both variables are set, one has come from the shell that submitted the job.
memory=$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_PER_TASK:-1}))
if [[ $memory = 0 || ${SLURM_MEM_PER_NODE:-} && $(scontrol show job "${SLURM_JOB_ID:-}" 2>&1) = *MinMemoryNode=* ]]; then
  memory=${SLURM_MEM_PER_NODE:-0}
fi
[[ $memory = 0 || ${question[*]} =~ --memory-limit ]] || flags+=(--memory-limit=$((memory * 4 / 5))M)

exec "$hexcert" prove "${question[@]}" "${flags[@]}" --threads "${threads:-${SLURM_CPUS_PER_TASK:-1}}" ${own_limit[@]+"${own_limit[@]}"}
