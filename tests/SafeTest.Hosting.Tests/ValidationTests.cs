using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Hosting;

namespace SafeTest.Hosting.Tests;

/// <summary>The built-in container still finds faults in the services that other tests replace.</summary>
[TestClass]
public class ValidationTests : SafePageTest
{
    [TestMethod]
    public void A_missing_dependency_stops_the_build()
    {
        var builder = NewHostOfApp(Environments.Development);
        builder.Services.AddScoped<IStock, Needs<IBank>>();

        Assert.Contains("Unable to resolve service for type 'WiredApp.IBank'", Assert.Throws<AggregateException>(builder.Build).Message);
    }

    [TestMethod]
    public void A_cycle_is_an_error()
    {
        var builder = NewHostOfApp(Environments.Production);
        builder.Services.AddTransient<IStock, Needs<IStock>>();
        using var host = builder.Build();

        Assert.Contains("circular dependency", Assert.Throws<InvalidOperationException>(host.Services.GetService<IStock>).Message);
    }

    private WebApplicationBuilder NewHostOfApp(string environment)
    {
        _ = AppUrl;
        return WebApplication.CreateBuilder(new WebApplicationOptions { ApplicationName = nameof(WiredApp), EnvironmentName = environment });
    }

    private sealed class Needs<T>(T other) : IStock
        where T : INamed
    {
        public string Name => other.Name;
    }
}
