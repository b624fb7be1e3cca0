using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Tides.Tests;

/// <summary>The requests that reach the API from one origin. It listens on the server, since Playwright does not report preflights.</summary>
internal sealed class ApiTraffic : IObserver<KeyValuePair<string, object?>>, IDisposable
{
    private readonly ConcurrentQueue<string> requests = new();
    private readonly string origin;
    private readonly IDisposable subscription;

    public ApiTraffic(IServiceProvider appServices, string origin)
    {
        this.origin = origin;
        subscription = appServices.GetRequiredService<DiagnosticListener>().Subscribe(this);
    }

    public void OnNext(KeyValuePair<string, object?> value)
    {
        if (value is { Key: "Microsoft.AspNetCore.Hosting.HttpRequestIn.Start", Value: HttpContext { Request: var request } } && request.Headers.Origin == origin)
        {
            requests.Enqueue($"{request.Method} {request.Path} {request.Headers.AccessControlRequestHeaders}".TrimEnd());
        }
    }

    public void OnCompleted() => Dispose();

    public void OnError(Exception error) => requests.Enqueue(error.Message);

    public void Dispose() => subscription.Dispose();

    public override string ToString() => string.Join(", ", requests);
}
