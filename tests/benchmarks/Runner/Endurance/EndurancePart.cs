using System.Diagnostics;

namespace Benchmarks;

/// <summary>Runs many tests on 4 workers, and weighs the run after a tenth of them and after all: see WithSafeTest/WeighedTestAttribute.cs.</summary>
internal static class EndurancePart
{
    public static async Task RunAsync(Options options, Targets targets)
    {
        var contenders = options.Contenders.Intersect([Contender.Default, Contender.Reuse]).ToList();
        var count = options.Count ?? 2000;
        if (contenders is [] || count < 10)
        {
            throw new BenchmarkException("Endurance needs a --count of 10 or more, and default or reuse in --only.");
        }

        foreach (var (mode, contender) in options.Modes.SelectMany(mode => contenders.Select(contender => (mode, contender))))
        {
            await RunAsync(mode, contender, count, targets);
        }
    }

    private static async Task RunAsync(Mode mode, Contender contender, int count, Targets targets)
    {
        var subject = $"{count:N0} tests, {(contender == Contender.Reuse ? "[ReusePage]" : "default mode")}, {mode}";
        var (first, clock) = (count / 10, Stopwatch.StartNew());
        using var run = new ChildTests("WithSafeTest", $"Endurance{contender}", mode, ("FIRST", first), ("TESTS", count));
        var early = await WeighAsync(run);
        Console.WriteLine($"{subject}: {early.Passed} of the first {first} passed in {clock.Elapsed.TotalSeconds:N0} s");
        run.GoOn();
        var late = await WeighAsync(run);
        var succeeded = await run.FinishAsync();
        var survivors = await run.Tree.SurvivorsAsync();
        if (!succeeded)
        {
            Console.WriteLine(run.Output);
        }

        (string Name, double Early, double Late)[] memory =
        [
            ("managed heap", early.Heap, late.Heap),
            ("test process", early.Tests, late.Tests),
            ("browser and driver", early.Browser, late.Browser),
        ];
        Table.Print($"{subject}, in {clock.Elapsed.TotalSeconds:N0} s", ["Memory", $"After {first:N0}, MB", $"After {count:N0}, MB", "Ratio"],
            memory.Select(each => new[] { each.Name, $"{each.Early / 1e6:N1}", $"{each.Late / 1e6:N1}", $"{each.Late / each.Early:N2}" }));

        targets.Add(subject, "no failure, no leaked override", $"{late.Passed:N0} passed", succeeded && late.Passed == count);
        foreach (var (name, before, after) in memory)
        {
            targets.Add(subject, $"{name} at most 1.2 times that after {first:N0}", $"{after / before:N2} times", after <= 1.2 * before);
        }

        targets.Add(subject, "no process left", survivors is [] ? "none" : string.Join(", ", survivors), survivors is []);
    }

    private static async Task<Weight> WeighAsync(ChildTests run)
    {
        var passed = run.FigureAsync();
        while (await Task.WhenAny(passed, Task.Delay(TimeSpan.FromSeconds(2))) != passed)
        {
            // A process that loses its parent leaves the tree, so it has to be seen before that.
            await run.Tree.ReadAsync();
        }

        var count = (int)await passed;
        await run.Tree.WaitUntilQuietAsync();
        run.GoOn();
        var heap = await run.FigureAsync();
        var tree = await run.Tree.ReadAsync();
        return new(count, heap, tree[0].WorkingSet, tree.Skip(1).Sum(each => each.WorkingSet));
    }

    private sealed record Weight(int Passed, double Heap, double Tests, double Browser);
}
