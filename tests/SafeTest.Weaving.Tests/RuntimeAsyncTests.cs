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
    public void A_part_of_the_await_itself_cannot_be_a_foreign_member()
    {
        using var built = new BuiltApp("[assembly: Overridable(typeof(System.Runtime.CompilerServices.AsyncHelpers), \"Await\")]", RuntimeAsync);
        Assert.Contains("it is part of the await that calls it", built.Weave().Single().Message);
    }
}
