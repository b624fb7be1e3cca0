using System.Reflection;
using SafeTest.Sessions;

namespace SafeTest.Features.SignIn;

/// <summary>Reads a test's role from its attributes.</summary>
internal static class RoleChoice
{
    /// <param name="testClass">The test's class.</param>
    /// <param name="test">Null while the constructor runs, when no runner tells the method.</param>
    public static SignedInAsAttribute? Of(Type testClass, TestDescription? test)
    {
        if (test is null && SafeTestInfo.Methods(testClass).Any(HasOwnChoice))
        {
            throw new SafeTestException(
                $"The constructor of {testClass.Name} uses Page or Context, "
                + "before it is known which method's [SignedInAs] or [SignedOut] applies. Move that use to a per-test initializer.");
        }

        return SafeTestInfo.Nearest(testClass, test?.TestMethod, attribute => attribute is SignedInAsAttribute or SignedOutAttribute) switch
        {
            [] => null,
            [var only] => only as SignedInAsAttribute,
            _ => throw new SafeTestException($"A test of {testClass.Name} has both [SignedInAs] and [SignedOut] in one place. Remove one."),
        };
    }

    private static bool HasOwnChoice(MethodInfo method) =>
        method.IsDefined(typeof(SignedInAsAttribute), inherit: true) || method.IsDefined(typeof(SignedOutAttribute), inherit: true);
}
