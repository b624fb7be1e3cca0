namespace SafeTest;

/// <summary>Starts tests signed in as a role that <c>SafeTestOptions.SignIn</c> has named. One on a method wins over one on its class, and that over the assembly's.</summary>
/// <param name="role">The role's name.</param>
[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class | AttributeTargets.Method)]
public sealed class SignedInAsAttribute(string role) : Attribute
{
    /// <summary>The role's name.</summary>
    public string Role { get; } = role;

    /// <summary>Whether each such test signs in again, for itself. One that signs out needs this where the server then ends the session that others share.</summary>
    public bool OwnSession { get; set; }
}
