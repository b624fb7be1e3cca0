using System.Reflection;
using Mono.Cecil;

namespace SafeTest.Weaving.Tests;

/// <summary>What only runtime-async code can get wrong. <see cref="RandomProgramTests"/> has the members' shapes.</summary>
[TestClass]
public class RuntimeAsyncTests
{
    private static readonly BuildOptions RuntimeAsync = new() { IsRuntimeAsync = true };

    [TestMethod]
    public void The_option_gives_methods_with_no_state_machine()
    {
        using var built = new BuiltApp("public class C { [Overridable] public async Task M() => await Task.Yield(); }", RuntimeAsync).Woven();
        using var app = new LoadedApp(built);
        Assert.AreEqual(0x2000, (int)app.Assembly.GetType("C")!.GetMethod("M")!.MethodImplementationFlags);
        Assert.IsEmpty(app.Assembly.GetType("C")!.GetNestedTypes(BindingFlags.NonPublic));
    }

    [TestMethod]
    public void A_handler_that_an_async_lambda_in_markup_hands_out_is_guarded()
    {
        using var built = new BuiltApp(
            """
            using Microsoft.AspNetCore.Components;
            class Clock : ComponentBase
            {
                static event Action? Ticked;
                void OnTicked() { }
                protected override void BuildRenderTree(Microsoft.AspNetCore.Components.Rendering.RenderTreeBuilder builder) =>
                    builder.AddAttribute(0, "onclick", new Func<Task>(async () => { await Task.Yield(); Ticked += OnTicked; }));
            }
            """,
            RuntimeAsync).Woven();
        using var module = ModuleDefinition.ReadModule(new MemoryStream(built.Image));
        Assert.AreEqual("OnTicked", module.GuardedHandlers().Single());
    }

    [TestMethod]
    public async Task The_initializer_and_clean_up_of_a_test_assembly_end_as_written()
    {
        using var built = new BuiltApp(
            """
            using Microsoft.VisualStudio.TestTools.UnitTesting;
            public class Setup : SafeTestSetup { public override void Configure(SafeTestOptions options) { } }
            [TestClass]
            public class Tests : SafePageTest
            {
                static bool hasEnded;
                public static bool HasEnded() => hasEnded;
                [AssemblyInitialize] public static async Task StartAsync(TestContext context) { await Task.Yield(); throw new IOException(); }
                [AssemblyCleanup] public static async ValueTask EndAsync() { await Task.Yield(); hasEnded = true; }
            }
            """,
            BuildOptions.MSTest with { IsRuntimeAsync = true });
        Lines.AssertNone(built.WeaveAsTests());
        using var tests = new LoadedApp(built);

        await Assert.ThrowsExactlyAsync<IOException>(() => tests.Call<Task>("Tests", "StartAsync", arguments: [null!]));
        await tests.Call<Task>("SafeTest.Generated.SafeTestRunEnd", "AfterAll", arguments: [null!]);
        Assert.IsTrue(tests.Call<bool>("Tests", "HasEnded"));
    }

    [TestMethod]
    public async Task A_MemoryCache_works_across_an_await()
    {
        using var built = new BuiltApp(
            """
            using Microsoft.Extensions.Caching.Memory;
            public static class C
            {
                public static async Task<object?> M()
                {
                    using var cache = new MemoryCache(new MemoryCacheOptions());
                    cache.CreateEntry("key").SetValue(await Task.Run(() => 7)).Dispose();
                    await Task.Yield();
                    return cache.TryGetValue("key", out var value) ? value : null;
                }
            }
            """,
            RuntimeAsync).Woven();
        using var app = new LoadedApp(built);
        Assert.IsNotEmpty(app.Assembly.GetType("<SafeTest>MemoryCache")!.GetMethods(BindingFlags.NonPublic | BindingFlags.Static));
        Assert.AreEqual(7, await app.Call<Task<object?>>("C", "M"));
    }

    [TestMethod]
    public void A_part_of_the_await_itself_cannot_be_a_foreign_member()
    {
        using var built = new BuiltApp("[assembly: Overridable(typeof(System.Runtime.CompilerServices.AsyncHelpers), \"Await\")]", RuntimeAsync);
        Assert.Contains("it is part of the await that calls it", built.Weave().Single().Message);
    }
}
