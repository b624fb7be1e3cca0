using Microsoft.AspNetCore.Components.WebAssembly.Hosting;
using QuoteApp.Client;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.Services.AddScoped(_ => new HttpClient { BaseAddress = new(builder.HostEnvironment.BaseAddress) });
builder.Services.AddScoped<IQuotes, QuoteClient>();
await builder.Build().RunAsync();
