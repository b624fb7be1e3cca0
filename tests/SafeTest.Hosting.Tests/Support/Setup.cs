namespace SafeTest.Hosting.Tests.Support;

public sealed class Setup : SafeTestSetup
{
    public static string FormerFolder { get; private set; }

    public override void Configure(SafeTestOptions options)
    {
        FormerFolder = Environment.CurrentDirectory;
        options.App.RunInContentRoot = true;

        // As a set-up class may, this runs code of the app before the app starts.
        Seen.Mottos.Clear();
        options.App.ConfigureServices(services => services.AddSingleton<IBank>(new Fake("bank of the set-up")));
        options.App.ConfigureServices(services => services.AddTransient<IScanned>(_ => new Fake("scanned of the set-up")));
    }
}
