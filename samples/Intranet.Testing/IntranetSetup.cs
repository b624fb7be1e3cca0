namespace Intranet.Testing;

/// <summary>Runs an app as it runs in the company: behind the gateway, with sign-in at the provider. A test project derives one class from this.</summary>
/// <param name="roles">Each gets a user of its own.</param>
public abstract class IntranetSetup(params string[] roles) : SafeTestSetup
{
    public static Provider Provider { get; } = new();

    public static Gateway Gateway { get; } = new();

    public override void Configure(SafeTestOptions options)
    {
        // The app needs the provider's address in order to start, and the provider then needs the app's.
        options.BeforeAll(async () =>
        {
            await Provider.StartAsync();
            options.App.Configuration["SignIn:Authority"] = Provider.Url.AbsoluteUri;
            options.App.Configuration["SignIn:ClientId"] = Provider.ClientId;
            options.App.Configuration["SignIn:ClientSecret"] = Provider.ClientSecret;
            options.App.Configuration["SignIn:RequireHttpsMetadata"] = "false";
        });
        options.App.AfterStart(async app => Provider.Allow(app.Url));
        options.AfterAll(Provider.StopAsync);

        options.App.UseHttps = true;
        options.App.UseProxy(Gateway.StartAsync);
        options.ConfigureContext(context => context.HttpCredentials = new() { Username = Gateway.User, Password = Gateway.Password });
        options.AfterAll(Gateway.StopAsync);

        foreach (var role in roles)
        {
            options.SignIn(role, async (page, app) =>
            {
                await page.GotoAsync(SignInPath);
                await Provider.CreateUser(role).SignInAsync(page);
                await page.WaitForURLAsync(url => url.StartsWith(app.Url.AbsoluteUri, StringComparison.Ordinal));
            });
        }
    }

    /// <summary>A page of the app that needs a signed-in user.</summary>
    protected abstract string SignInPath { get; }
}
