using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Tides.Tests;

/// <summary>Serves the built page from a port of its own, as a static host would.</summary>
internal sealed class FrontEnd(WebApplication server, string host) : IAsyncDisposable
{
    public string Origin { get; } = $"http://{host}:{new Uri(server.Urls.Single()).Port}";

    public static async Task<FrontEnd> StartAsync(string host, Uri api, IServiceProvider appServices)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { WebRootPath = appServices.GetRequiredService<IWebHostEnvironment>().WebRootPath });
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var server = builder.Build();
        server.Map("/settings.json", settings => settings.Run(context => context.Response.WriteAsJsonAsync(new { api = api.AbsoluteUri })));
        server.UseFileServer();
        await server.StartAsync();
        return new FrontEnd(server, host);
    }

    public ValueTask DisposeAsync() => server.DisposeAsync();
}
