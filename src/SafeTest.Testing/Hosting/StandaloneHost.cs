using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SafeTest.AspNetCore;

namespace SafeTest.Hosting;

/// <summary>Serves a standalone WebAssembly app from its build output, as its development server would.</summary>
internal static class StandaloneHost
{
    public static async Task<RunningApp> StartAsync(AppUnderTestAttribute app)
    {
        var files = Path.ChangeExtension(app.StandaloneAssembly!, ".staticwebassets.runtime.json");
        if (!File.Exists(files))
        {
            throw new SafeTestException($"The list of the files of {app.AssemblyName} is no longer at '{files}'. Build the tests where they will run.");
        }

        var builder = WebApplication.CreateEmptyBuilder(new() { ApplicationName = app.AssemblyName, ContentRootPath = app.ContentRoot, EnvironmentName = Environments.Development });
        builder.Configuration[WebHostDefaults.StaticWebAssetsKey] = files;
        builder.WebHost.UseKestrelCore().UseStaticWebAssets();
        builder.Services.AddRouting();
        var listening = new TaskCompletionSource<RunningApp>(TaskCreationOptions.RunContinuationsAsynchronously);
        AppHooks.AddTo(builder.Services);
        LoopbackServer.AddTo(builder.Services, listening.SetResult);

        var host = builder.Build();
        host.MapStaticAssets(Path.ChangeExtension(app.StandaloneAssembly!, ".staticwebassets.endpoints.json"));
        host.MapFallbackToFile("index.html");
        _ = host.RunAsync().ContinueWith(run => listening.TrySetException(run.Exception!.InnerExceptions), CancellationToken.None, TaskContinuationOptions.OnlyOnFaulted, TaskScheduler.Default);
        return await listening.Task;
    }
}
