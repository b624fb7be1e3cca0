using Microsoft.Extensions.DependencyInjection;
using ServerApp;

namespace Runners.Owning;

/// <summary>Each test notes its start and end, from which the parent process sees who ran beside whom.</summary>
public abstract class Turn : Scenario
{
    protected async Task AskWorkerAsync(string name, string expected)
    {
        Overrides.Texts.Greeting.Returns(name);
        Journal.Write($"start {name}");
        for (var round = 0; round < 20; round++)
        {
            using var http = new HttpClient();
            Same(name, await http.GetStringAsync(new Uri(AppUrl, "api/greeting")));
            Same(expected, await AppServices.GetRequiredService<Worker>().RunAsync(() => Texts.Greeting));
        }

        Journal.Write($"end {name}");
    }
}

[Suite]
[OwnsApp]
public class Owners : Turn
{
    [Rows]
    [Row("owner 1")]
    [Row("owner 2")]
    public Task Reaches_the_worker(string name) => AskWorkerAsync(name, name);
}

[Suite]
public class Mixed : Turn
{
    [Rows]
    [Row("guest 1")]
    [Row("guest 2")]
    public Task Does_not_reach_the_worker(string name) => AskWorkerAsync(name, "real greeting");

    [Case]
    [OwnsApp]
    public Task Reaches_the_worker() => AskWorkerAsync("owner 3", "owner 3");
}

[Suite]
public class Guests : Turn
{
    [Rows]
    [Row("guest 3")]
    [Row("guest 4")]
    public Task Does_not_reach_the_worker(string name) => AskWorkerAsync(name, "real greeting");
}
