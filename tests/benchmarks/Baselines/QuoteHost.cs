using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using QuoteApp;

namespace Benchmarks;

internal sealed class FakeQuotes : IQuotes
{
    public string Next { get; set; } = "";

    public Task<string> NextAsync() => Task.FromResult(Next);
}

/// <summary>The app on Kestrel, with a fake. A WebAssembly page reaches the fake through the app's API.</summary>
internal sealed class QuoteHost : WebApplicationFactory<QuoteStore>
{
    private static readonly Lazy<QuoteHost> One = new(Start);

    public static QuoteHost Shared => One.Value;

    public FakeQuotes Quotes { get; } = new();

    public static QuoteHost Start()
    {
        var host = new QuoteHost();
        host.UseKestrel(0);
        host.StartServer();
        return host;
    }

    /// <summary>Does not wait for the load event, since a click waits for its button anyway.</summary>
    public Task OpenAsync(IPage page) => page.GotoAsync($"{ClientOptions.BaseAddress}quote/{Orders.Mode}", new() { WaitUntil = WaitUntilState.Commit });

    protected override void ConfigureWebHost(IWebHostBuilder builder) => builder.ConfigureTestServices(services => services.AddSingleton<IQuotes>(Quotes));
}
