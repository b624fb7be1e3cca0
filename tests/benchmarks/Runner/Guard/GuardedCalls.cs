using System.Runtime.CompilerServices;
using BenchmarkDotNet.Attributes;

namespace Benchmarks;

/// <summary>The same member with and without a guard, as the JIT compiles it with optimization and, as in Debug, without.</summary>
public class GuardedCalls
{
    private int price = 3;

    [GlobalSetup]
    public void HideThePriceFromTheJit() => price = Random.Shared.Next(100);

    [Benchmark]
    public int Optimized() => Total(price);

    [Benchmark]
    public int OptimizedWithGuard() => GuardedTotal(price);

    [Benchmark]
    public int Unoptimized() => DebugTotal(price);

    [Benchmark]
    public int UnoptimizedWithGuard() => GuardedDebugTotal(price);

    private int Total(int count) => price * count;

    [Overridable]
    private int GuardedTotal(int count) => price * count;

    [MethodImpl(MethodImplOptions.NoOptimization)]
    private int DebugTotal(int count) => price * count;

    [Overridable]
    [MethodImpl(MethodImplOptions.NoOptimization)]
    private int GuardedDebugTotal(int count) => price * count;
}
