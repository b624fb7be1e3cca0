using SafeTest.Hosting;

namespace SafeTest.Apps.InProcess;

/// <summary>
/// Sets environment variables until the app is listening. They give it the tests' configuration values,
/// and the name, content root and environment that <c>dotnet run</c> would.
/// Arguments would not do: a Program need not pass them to its builder, and may have its own use for them.
/// </summary>
internal sealed class StartEnvironment : IDisposable
{
    private readonly Dictionary<string, string?> previous = [];

    public StartEnvironment(AppUnderTestAttribute app, SafeTestAppOptions options)
    {
        if (options.Configuration.Keys.FirstOrDefault(IsInvalidKey) is { } wrong)
        {
            throw new SafeTestException(
                $"App.Configuration has the key '{wrong}'. "
                + "Name the key and its value apart, as in App.Configuration[\"Mail:Host\"] = \"localhost\".");
        }

        foreach (var (key, value) in options.Configuration)
        {
            Set(key.Replace(":", "__", StringComparison.Ordinal), value ?? "");
        }

        Set("ASPNETCORE_APPLICATIONNAME", app.AssemblyName);
        Set("ASPNETCORE_CONTENTROOT", app.ContentRoot);

        // A host without a web server reads only this variable.
        Set("DOTNET_CONTENTROOT", app.ContentRoot);
        if (!IsSet("ASPNETCORE_ENVIRONMENT") && !IsSet("DOTNET_ENVIRONMENT"))
        {
            // An empty DOTNET_ENVIRONMENT would still win over ASPNETCORE_ENVIRONMENT.
            Environment.SetEnvironmentVariable("DOTNET_ENVIRONMENT", null);

            // This variable is not restored: apps read it again later, and it names no app in particular.
            var environment = string.IsNullOrWhiteSpace(options.EnvironmentName) ? "Development" : options.EnvironmentName.Trim();
            Environment.SetEnvironmentVariable("ASPNETCORE_ENVIRONMENT", environment);
        }
    }

    public void Dispose()
    {
        foreach (var (name, value) in previous)
        {
            Environment.SetEnvironmentVariable(name, value);
        }
    }

    private static bool IsInvalidKey(string key) => string.IsNullOrWhiteSpace(key) || key.AsSpan().ContainsAny('=', '\0');

    private static bool IsSet(string name) => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(name));

    private void Set(string name, string value)
    {
        previous.TryAdd(name, Environment.GetEnvironmentVariable(name));
        Environment.SetEnvironmentVariable(name, value);
    }
}
