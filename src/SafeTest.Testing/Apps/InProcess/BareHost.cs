using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.AspNetCore;
using SafeTest.Core.Waits;

namespace SafeTest.Apps.InProcess;

/// <summary>A server of SafeTest's own, for an app that has no Program to run.</summary>
internal static class BareHost
{
    public static async Task<SafeTestApp> StartAsync(BareApp app, SafeTestAppOptions options, LoopbackServer server)
    {
        if (options.ChangesProgram)
        {
            throw new SafeTestException(
                "App.EnvironmentName, Configuration, Arguments and ConfigureServices are for an ASP.NET Core app, "
                + $"and the tests have {app.Name} alone. Remove them, or add the app with: dotnet add reference <path to its .csproj>.");
        }

        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore();
        builder.Services.AddRouting();
        AppHooks.AddTo(builder.Services);
        server.AddTo(builder.Services);

        var host = builder.Build();
        app.Configure(host, options);
        return await ListenAsync(host, app.Name, server);
    }

    public static async Task<SafeTestApp> ListenAsync(WebApplication host, string name, LoopbackServer server)
    {
        _ = host.RunAsync().ContinueWith(
            run => server.Listening.TrySetException(run.Exception!.InnerExceptions),
            CancellationToken.None,
            TaskContinuationOptions.OnlyOnFaulted,
            TaskScheduler.Default);
        return await WaitLimit.WaitAsync(server.Listening.Task, $"the server of {name} to listen");
    }
}
