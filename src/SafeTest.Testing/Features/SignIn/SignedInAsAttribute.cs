namespace SafeTest;

/// <summary>
/// Starts tests signed in as a role that <c>SafeTestOptions.SignIn</c> has named.
/// A method's attribute wins over its class's, and a class's over the assembly's.
/// </summary>
/// <param name="role">The role's name.</param>
[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class | AttributeTargets.Method)]
public sealed class SignedInAsAttribute(string role) : Attribute
{
    /// <summary>The role's name.</summary>
    public string Role { get; } = role;

    /// <summary>
    /// Whether each such test signs in again, for itself.
    /// A test that signs out needs this if the server then ends the session that other tests share.
    /// </summary>
    public bool OwnSession { get; set; }
}
