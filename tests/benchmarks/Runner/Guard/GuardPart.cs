using System.Reflection;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using SafeTest.Runtime;

namespace Benchmarks;

/// <summary>Measures what a guard adds to a call while no test is running.</summary>
internal static class GuardPart
{
    public static void Run(Options options, Targets targets)
    {
        if (typeof(GuardedCalls).Assembly.GetCustomAttribute<WovenAttribute>()?.Points.Count != 2)
        {
            throw new BenchmarkException("The runner's two marked members have no guards. Build it with SafeTest on.");
        }

        // In this process, since another toolchain would build the project again.
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(5).WithIterationCount(options.Count ?? 15);
        using var scratch = new Scratch();
        var log = new AccumulationLogger();
        var summary = BenchmarkRunner.Run<GuardedCalls>(ManualConfig.CreateEmpty().AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).AddLogger(log).WithArtifactsPath(scratch["results"]));
        if (summary.Reports.Length == 0 || summary.Reports.Any(report => !report.Success))
        {
            throw new BenchmarkException($"BenchmarkDotNet failed:\n{log.GetLog()}");
        }

        var calls = summary.Reports.ToDictionary(
            report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name,
            report => (Time: report.ResultStatistics!.Median, Bytes: report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase)));
        Table.Print("A call with no test running", ["Member", "Median, ns", "Allocated, bytes"], calls.Select(call => new[] { call.Key, $"{call.Value.Time:N2}", $"{call.Value.Bytes}" }));
        foreach (var kind in new[] { nameof(GuardedCalls.Optimized), nameof(GuardedCalls.Unoptimized) })
        {
            var guarded = calls[$"{kind}WithGuard"];
            var added = guarded.Time - calls[kind].Time;
            targets.Add($"A guarded call, {kind.ToLowerInvariant()}", "under 2 ns added, no allocation", $"{added:N2} ns, {guarded.Bytes} bytes", added < 2 && guarded.Bytes == 0);
        }
    }
}
