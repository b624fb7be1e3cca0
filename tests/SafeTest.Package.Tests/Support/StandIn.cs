using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace SafeTest.Package.Tests.Support;

internal static class StandIn
{
    /// <summary>Starts a server on a free loopback port.</summary>
    public static async Task<WebApplication> StartAsync(Func<HttpContext, Task> answer)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var server = builder.Build();
        server.Run(answer.Invoke);
        await server.StartAsync();
        return server;
    }
}
