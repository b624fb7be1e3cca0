using System.Reflection;
using Microsoft.CodeAnalysis;
using SafeTest.Runtime;
using SafeTest.Weaving.Tests.RandomPrograms;

namespace SafeTest.Weaving.Tests;

[TestClass]
public class RandomProgramTests
{
    // .NET 10 has runtime-async as a preview, which is enough for one quick check.
    public static IEnumerable<(int, OptimizationLevel, bool)> RuntimeAsyncRows => Enumerable.Range(5, Environment.Version.Major >= 11 ? 4 : 1)
        .Select(seed => (seed, seed < 7 ? OptimizationLevel.Debug : OptimizationLevel.Release, true));

    [TestMethod]
    [DataRow(1, OptimizationLevel.Debug, false)]
    [DataRow(2, OptimizationLevel.Debug, false)]
    [DataRow(3, OptimizationLevel.Release, false)]
    [DataRow(4, OptimizationLevel.Release, false)]
    [DynamicData(nameof(RuntimeAsyncRows))]
    public async Task Woven_members_act_as_unwoven_until_overridden(int seed, OptimizationLevel optimization, bool isRuntimeAsync)
    {
        var program = new RandomProgram(seed, size: 30, onlyTasks: isRuntimeAsync);
        using var built = new BuiltApp(program.App, new() { Name = $"Random{seed}", Optimization = optimization, IsRuntimeAsync = isRuntimeAsync });
        using var plain = new LoadedApp(built);
        using var woven = new LoadedApp(built.Woven());
        woven.CompileAll();
        var real = await RunAsync(program, plain);
        async Task AssertRealAsync(string stage) => AssertEach(program, stage, real, await RunAsync(program, woven));

        Assert.AreEqual(0, Guard.RunningTests);
        await AssertRealAsync("with no test running");
        await using var test = new RunningTest();
        await AssertRealAsync("with no override");

        var generated = Sources.Tests(program.Tests, built.Reference).WithOverrides();
        CollectionAssert.AreEquivalent(Marked(woven.Assembly.GetCustomAttribute<WovenAttribute>()!.Points), Marked(generated.PointIds()));
        var tests = woven.Load(generated);
        woven.Call<object>("Arm", "Spy", tests);
        await AssertRealAsync("spied on");
        woven.Call<object>("Arm", "WithOriginal", tests);
        await AssertRealAsync("through the original");

        woven.Call<object>("Arm", "Returns", tests);
        var overridden = await RunAsync(program, woven);
        AssertEach(program, "overridden", [.. real.Select(outcome => new Outcome(outcome.Fake, Path: "", State: "", outcome.Fake))], [.. overridden.Select(outcome => outcome with { State = "" })]);
        CollectionAssert.AreEqual(program.Members.Select(_ => 3).ToArray(), woven.Call<int[]>("Arm", "Counts", tests));
    }

    private static string[] Marked(IEnumerable<string> ids) => [.. ids.Where(id => !id.StartsWith('|'))];

    private static void AssertEach(RandomProgram program, string stage, List<Outcome> expected, List<Outcome> actual)
    {
        foreach (var (member, wanted, given) in program.Members.Zip(expected, actual))
        {
            Assert.AreEqual(wanted, given, $"{stage}:\n{member.Declaration}");
        }
    }

    private static async Task<List<Outcome>> RunAsync(RandomProgram program, LoadedApp app)
    {
        var outcomes = new List<Outcome>();
        foreach (var member in program.Members)
        {
            var parts = await app.Call<Task<string[]>>("Callers", member.Name + "Async");
            outcomes.Add(new(parts[0], parts[1], parts[2], parts[3]));
        }

        return outcomes;
    }

    private sealed record Outcome(string Result, string Path, string State, string Fake);
}
