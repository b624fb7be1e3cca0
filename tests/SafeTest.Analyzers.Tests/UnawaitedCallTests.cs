namespace SafeTest.Analyzers.Tests;

[TestClass]
public sealed class UnawaitedCallTests
{
    [TestMethod]
    [DataRow("async Task M() { [|RenderAsync()|]; }", "'RenderAsync' is not awaited")]
    [DataRow("void M() { [|RenderAsync(\"/\").ConfigureAwait(false)|]; }", "RenderAsync")]
    [DataRow("void M() => [|Expect(Page).ToHaveTitleAsync(\"Shop\")|];", "ToHaveTitleAsync")]
    [DataRow("void M(ILocator view) { var check = Expect(view).Not; [|check.ToBeVisibleAsync()|]; }", "ToBeVisibleAsync")]
    [DataRow("void M() { [|Expect(new Spy()).ToHaveBeenCalledAsync()|]; }", "ToHaveBeenCalledAsync")]
    [DataRow("void M() { [|Expect(Overrides.Prices.Of).ToHaveBeenCalledWithAsync(1)|]; }", "ToHaveBeenCalledWithAsync")]
    [DataRow("void M(List<ILocator> all) => all.ForEach(each => [|Expect(each).ToBeVisibleAsync()|]);", "ToBeVisibleAsync")]
    [DataRow("void M() { var view = [|RenderAsync()|]; }", "RenderAsync")]
    [DataRow("class Helper { void M(IPage page) { [|SafePageTest.Expect(page).ToHaveTitleAsync(\"Shop\")|]; } }", "ToHaveTitleAsync")]
    public Task A_dropped_task_is_reported(string source, string message) =>
        Code.TestClass(source).ReportsAsync("SAFE106", message);

    [TestMethod]
    [DataRow("async Task M() { await RenderAsync(); await Expect(Page).ToHaveTitleAsync(\"Shop\").ConfigureAwait(false); }")]
    [DataRow("Task M() => RenderAsync(); Func<Task> N() => () => RenderAsync();")]
    [DataRow("async Task M() { var opening = RenderAsync(); await Task.WhenAll(opening, RenderAsync()); }")]
    [DataRow("void M() { _ = RenderAsync(); var _ignored = RenderAsync(); RenderAsync().Wait(); }")]
    [DataRow("void M() { Task.Delay(1); Page.ReloadAsync(); Overrides.Flags.LoadAsync.Pending(); }")]
    [DataRow("void M() => Overrides.Flags.SeedAsync.With(original => { original(); return Task.CompletedTask; });")]
    [DataRow("class Helper { void M(IPage page) { Assertions.Expect(page).ToHaveTitleAsync(\"Shop\"); } }")]
    public Task A_task_that_is_used_or_is_not_ours_is_not_reported(string source) =>
        Code.TestClass(source).IsCleanAsync();

    [TestMethod]
    [DataRow("async Task M() { RenderAsync(); }", "async Task M() { await RenderAsync(); }")]
    [DataRow("async Task M() { var view = RenderAsync(); }", "async Task M() { var view = await RenderAsync(); }")]
    [DataRow("[TestMethod]\n    public void M() => RenderAsync();", "[TestMethod]\n    public async Task M() => await RenderAsync();")]
    [DataRow("    // Why.\n    void M() { RenderAsync(); }", "    // Why.\n    async Task M() { await RenderAsync(); }")]
    [DataRow("Task M() { RenderAsync(); return Task.CompletedTask; }", "async Task M() { await RenderAsync(); }")]
    [DataRow("Task M() { RenderAsync(); return Page.ReloadAsync(); }", "async Task M() { await RenderAsync(); await Page.ReloadAsync(); }")]
    [DataRow("Task M(bool skip) { if (skip) { return Task.CompletedTask; } RenderAsync(); return Task.Delay(1); }", "async Task M(bool skip) { if (skip) { return; } await RenderAsync(); await Task.Delay(1); }")]
    [DataRow("    Task M(bool a)\n    {\n        if (a)\n        {\n            return Task.Delay(1);\n        }\n        RenderAsync();\n        return Task.CompletedTask;\n    }", "    async Task M(bool a)\n    {\n        if (a)\n        {\n            await Task.Delay(1);\n            return;\n        }\n        await RenderAsync();\n    }")]
    [DataRow("Task<int> M() { RenderAsync(); return Flags.LoadAsync(); }", "async Task<int> M() { await RenderAsync(); return await Flags.LoadAsync(); }")]
    [DataRow("Func<Task> M() => () => { RenderAsync(); return Task.Delay(1); };", "Func<Task> M() => async () => { await RenderAsync(); await Task.Delay(1); };")]
    [DataRow("void M() { void Open() { RenderAsync(); } }", "void M() { async Task Open() { await RenderAsync(); } }")]
    public Task The_fix_awaits_and_makes_the_function_async(string before, string after) =>
        Code.TestClass(before).IsFixedToAsync(Code.TestClass(after));

    [TestMethod]
    public Task Fixing_all_makes_a_method_async_once() =>
        Code.TestClass("public void M()\n{\n    RenderAsync();\n    RenderAsync();\n}")
            .IsAllFixedToAsync(Code.TestClass("public async Task M()\n{\n    await RenderAsync();\n    await RenderAsync();\n}"));

    [TestMethod]
    [DataRow("public ShopTests() { RenderAsync(); }")]
    [DataRow("Action M() => () => RenderAsync();")]
    [DataRow("async Task M() { lock (this) { RenderAsync(); } }")]
    [DataRow("int M() { RenderAsync(); return 1; }")]
    [DataRow("class Todo { public class Task; } Todo.Task M() { RenderAsync(); return new(); }")]
    [DataRow("void M(out int a) { a = 1; RenderAsync(); }")]
    [DataRow("async Task M() { Task opening = RenderAsync(); }")]
    [DataRow("void M(ShopTests other) { other?.RenderAsync(); }")]
    [DataRow("class Inner(ShopTests test) : IDisposable { public void Dispose() { test.RenderAsync(); } }")]
    public Task No_fix_is_offered_where_await_cannot_go(string source) =>
        Code.TestClass(source).HasNoFixAsync();
}
