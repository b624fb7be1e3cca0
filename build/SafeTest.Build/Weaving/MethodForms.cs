using Mono.Cecil;

namespace SafeTest.Build.Weaving;

/// <summary>
/// A newer compiler may give a method's code a new meaning, as runtime-async did. Changing such a method by the old rules
/// would write invalid IL, so each method is checked here before the weaver changes it.
/// </summary>
internal sealed class MethodForms(List<BuildProblem> problems)
{
    // Cecil has no name for this flag.
    private const MethodImplAttributes AggressiveOptimization = (MethodImplAttributes)0x200;

    private const MethodImplAttributes KnownFlags = MethodImplAttributes.NoInlining
        | MethodImplAttributes.AggressiveInlining
        | MethodImplAttributes.NoOptimization
        | AggressiveOptimization
        | MethodImplAttributes.Synchronized
        | MethodImplAttributes.PreserveSig
        | RuntimeAsync.Flag;

    private readonly HashSet<MethodDefinition> reported = [];

    /// <summary>Reports an error if the weaver does not know the method's form.</summary>
    /// <param name="method">The method that is about to be changed.</param>
    /// <param name="cause">Why it has to be changed, as the end of "because it ...".</param>
    /// <returns>Whether the method can be changed.</returns>
    public bool Check(MethodDefinition method, string cause)
    {
        if (WhyUnknown(method) is not { } reason)
        {
            return true;
        }

        if (reported.Add(method))
        {
            var message = $"SafeTest has to change '{method.DisplayName()}' because it {cause}, but does not know its form: {reason}. "
                + "Update SafeTest, or remove the attribute or compiler feature that gives the method this form.";
            problems.Add(SourceLocation.Place(new(BuildProblem.UnknownForm, message), method));
        }

        return false;
    }

    private static string? WhyUnknown(MethodDefinition method)
    {
        var unknownFlags = method.ImplAttributes & ~KnownFlags;
        if (unknownFlags != 0)
        {
            return $"it has the implementation flags 0x{(int)unknownFlags:X4}";
        }

        var hasKnownConvention = method.CallingConvention
            is MethodCallingConvention.Default or MethodCallingConvention.Generic or MethodCallingConvention.VarArg;
        if (method.ExplicitThis || !hasKnownConvention)
        {
            return "it has a calling convention of its own";
        }

        if (RuntimeAsync.IsFlagged(method) && RuntimeAsync.Of(method) is null)
        {
            return $"it is runtime-async and returns {method.ReturnType.Name.Split('`')[0]}";
        }

        return null;
    }
}
