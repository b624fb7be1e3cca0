namespace SafeTest;

/// <summary>Exempts tests from the <see cref="SignedInAsAttribute"/> of their class or assembly.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class SignedOutAttribute : Attribute;
