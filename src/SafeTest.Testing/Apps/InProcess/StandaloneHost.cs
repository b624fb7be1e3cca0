using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SafeTest.AspNetCore;
using SafeTest.Hosting;

namespace SafeTest.Apps.InProcess;

/// <summary>Serves a standalone WebAssembly app from its build output, as its development server would.</summary>
internal static class StandaloneHost
{
    public static async Task<SafeTestApp> StartAsync(AppUnderTestAttribute app, SafeTestAppOptions options, LoopbackServer server)
    {
        if (options.ChangesProgram)
        {
            throw new SafeTestException(
                $"{app.AssemblyName} runs in the browser alone, "
                + "where App.EnvironmentName, Configuration, Arguments and ConfigureServices do not reach. "
                + "Remove them, and use overrides or ReplaceService.");
        }

        var files = Path.ChangeExtension(app.StandaloneAssembly!, ".staticwebassets.runtime.json");
        if (!File.Exists(files))
        {
            throw new SafeTestException(
                $"The list of the files of {app.AssemblyName} is no longer at '{files}'. Build the tests where they will run.");
        }

        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions
        {
            ApplicationName = app.AssemblyName,
            ContentRootPath = app.ContentRoot,
            EnvironmentName = Environments.Development,
        });
        builder.Configuration[WebHostDefaults.StaticWebAssetsKey] = files;
        builder.WebHost.UseKestrelCore().UseStaticWebAssets();
        builder.Services.AddRouting();
        AppHooks.AddTo(builder.Services);
        server.AddTo(builder.Services);

        var host = builder.Build();
        host.UsePathBase(options.PathBase).UseRouting();
        host.MapStaticAssets(Path.ChangeExtension(app.StandaloneAssembly!, ".staticwebassets.endpoints.json"));
        host.MapFallbackToFile("index.html");
        return await BareHost.ListenAsync(host, app.AssemblyName, server);
    }
}
