using System.ComponentModel;

namespace SafeTest;

/// <summary>A spy or an override point: what <c>Expect</c> takes in order to assert on calls.</summary>
/// <typeparam name="TAssertions">The assertions, typed for the arguments of these calls.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ICallSource<out TAssertions>
{
    internal Calls.CallLog Log { get; }

    internal TAssertions CreateAssertions();
}
