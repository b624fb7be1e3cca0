using Microsoft.CodeAnalysis;

namespace SafeTest.Weaving.Tests;

[TestClass]
public class BrowserProgramTests
{
    [TestMethod]
    [DataRow(false, "")]
    [DataRow(true, "")]
    [DataRow(true, "return args.Length;")]
    public async Task The_exception_that_ends_an_async_Main_fails_the_test(bool isRuntimeAsync, string lastLine)
    {
        using var built = Build(isRuntimeAsync, lastLine);
        using var app = new LoadedApp(built);
        app.CompileAll();
        var test = new RunningTest();

        await StartAsync(app, "caught");
        await Assert.ThrowsExactlyAsync<IOException>(() => StartAsync(app, "no disk"));

        var failure = await Assert.ThrowsAsync<Exception>(async () => await test.DisposeAsync());
        Assert.Contains("the WebAssembly app", failure.Message);
        Assert.Contains("no disk", failure.Message);
        Assert.DoesNotContain("caught", failure.Message);
    }

    [TestMethod]
    public async Task A_runtime_async_Main_keeps_its_result()
    {
        using var built = Build(isRuntimeAsync: true, "return args.Length + 6;");
        using var app = new LoadedApp(built);
        Assert.AreEqual(7, await (Task<int>)StartAsync(app, "caught"));
    }

    // As in a browser, which calls the async method and not the entry point that blocks on it.
    private static Task StartAsync(LoadedApp app, string message) => app.Call<Task>("Program", "<Main>$", arguments: [new[] { message }]);

    private static BuiltApp Build(bool isRuntimeAsync, string lastLine) => new BuiltApp(
        $$"""
        SafeTest.Hosting.BrowserEntry.Start();
        Action build = () => Microsoft.AspNetCore.Components.WebAssembly.Hosting.WebAssemblyHostBuilder.CreateDefault().Build();
        try
        {
            await Task.Yield();
            throw new IOException(args[0]);
        }
        catch (IOException) when (args[0] == "caught")
        {
        }
        {{lastLine}}
        """,
        new()
        {
            Kind = OutputKind.ConsoleApplication,
            IsRuntimeAsync = isRuntimeAsync,
            Optimization = OptimizationLevel.Release,
            References = ["SafeTest.Blazor", "Microsoft.AspNetCore.Components.WebAssembly"],
        }).Woven();
}
