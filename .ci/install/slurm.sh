#!/usr/bin/env bash
# Installs Slurm and starts a one-node cluster on loopback for the tests, as root. With "stop", it ends that cluster.
set -euo pipefail
dir=/var/tmp/rdsim-slurm
export SLURM_CONF=$dir/slurm.conf PATH=$PATH:/usr/sbin:/sbin

[ ! -f "$SLURM_CONF" ] || timeout 5 scancel --partition=main 2>/dev/null || true
for daemon in slurmd slurmctld munged; do
  [ ! -f "$dir/$daemon.pid" ] ||
    start-stop-daemon --stop --quiet --oknodo --retry 10 --pidfile "$dir/$daemon.pid" --name "$daemon"
done
rm -rf "$dir"
[ "${1:-}" != stop ] || exit 0

apt-get -o DPkg::Lock::Timeout=600 install -y -qq --no-install-recommends slurmctld slurmd slurm-client munge

umask 022
mkdir "$dir" "$dir/state" "$dir/spool"
# A small array limit, and short waits before a job starts or starts again.
cat >"$SLURM_CONF" <<CONF
ClusterName=rdsim
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=26817
SlurmdPort=26818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$dir/munge.sock,cred_expire=5
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
MaxArraySize=4
MailProg=/bin/true
StateSaveLocation=$dir/state
SlurmdSpoolDir=$dir/spool
SlurmctldPidFile=$dir/slurmctld.pid
SlurmdPidFile=$dir/slurmd.pid
SlurmctldLogFile=$dir/slurmctld.log
SlurmdLogFile=$dir/slurmd.log
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=2000
PartitionName=main Nodes=localhost Default=YES State=UP
CONF

mungekey --create --keyfile="$dir/munge.key"
munged --key-file="$dir/munge.key" --socket="$dir/munge.sock" --pid-file="$dir/munged.pid" \
  --log-file="$dir/munged.log" --seed-file="$dir/munged.seed"
slurmctld
slurmd -N localhost
for _ in $(seq 60); do
  [ "$(sinfo --noheader --format=%T)" != idle ] || exit 0
  sleep 0.5
done
tail "$dir"/*.log >&2
exit 1
