namespace SafeTest.Hosting;

/// <summary>
/// Gives the app the name, content root and environment that <c>dotnet run</c> would, until its host has read them.
/// Arguments would not do: a Program need not pass them to its builder, and may have its own use for them.
/// </summary>
internal sealed class StartEnvironment : IDisposable
{
    private Dictionary<string, string?>? previous = [];

    public StartEnvironment(AppUnderTestAttribute app)
    {
        Set("ASPNETCORE_APPLICATIONNAME", app.AssemblyName);
        Set("ASPNETCORE_CONTENTROOT", app.ContentRoot);
        if (!IsSet("ASPNETCORE_ENVIRONMENT") && !IsSet("DOTNET_ENVIRONMENT"))
        {
            // This one stays: apps read it again later, and it names no app in particular.
            Environment.SetEnvironmentVariable("ASPNETCORE_ENVIRONMENT", "Development");
        }
    }

    public void Dispose()
    {
        foreach (var (name, value) in Interlocked.Exchange(ref previous, null) ?? [])
        {
            Environment.SetEnvironmentVariable(name, value);
        }
    }

    private static bool IsSet(string name) => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(name));

    private void Set(string name, string value)
    {
        previous![name] = Environment.GetEnvironmentVariable(name);
        Environment.SetEnvironmentVariable(name, value);
    }
}
