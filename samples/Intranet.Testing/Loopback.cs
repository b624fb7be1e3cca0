using System.Security.Cryptography;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.Hosting;

namespace Intranet.Testing;

/// <summary>What the provider and the gateway share.</summary>
internal static class Loopback
{
    /// <summary>A server that takes no settings from the app or the environment.</summary>
    public static WebApplicationBuilder CreateBuilder(Action<KestrelServerOptions> listen)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(listen);
        builder.Services.AddRouting().AddSingleton<IHostLifetime, LeaveSignalsToTheRunner>();
        return builder;
    }

    public static string NewSecret() => RandomNumberGenerator.GetHexString(32);

    private sealed class LeaveSignalsToTheRunner : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
