[assembly: SignedInAs("employee")]

namespace Portal.Tests;

public sealed class Setup() : IntranetSetup("employee", "manager")
{
    protected override string SignInPath => "leave";

    public override void Configure(SafeTestOptions options)
    {
        base.Configure(options);
        options.App.PathBase = "/portal";
    }
}
