! Verifies the solver of verify.c from Fortran, whose arrays are stored by columns.
!
!     gfortran "$(pkg-config --variable=includedir singver)/singver.f90" verify.f90 \
!         $(pkg-config --libs singver) -o verify
!     ./verify          passes
!     ./verify --bug    fails, and names the wrong entry
program verify
    use, intrinsic :: iso_c_binding
    use, intrinsic :: iso_fortran_env, only: error_unit
    use singver
    implicit none

    type :: linear_system
        real(c_double), allocatable :: a(:, :), b(:), exact(:)
    end type

    integer(c_size_t), parameter :: sizes(*) = [16, 32, 64, 128], one = 1
    type(linear_system), target, save :: systems(size(sizes))
    type(singver_level) :: levels(size(sizes))
    type(singver_verdict), pointer :: verdict
    type(singver_error) :: error
    type(c_ptr) :: handle
    character(8) :: option
    integer :: k, outcome

    call get_command_argument(1, option)
    do k = 1, size(sizes)
        call assemble(sizes(k), systems(k))
        if (option == '--bug') systems(k)%a(2, sizes(k)/2) = 1.01d0*systems(k)%a(2, sizes(k)/2)
        levels(k)%matrix = wrap(c_loc(systems(k)%a), sizes(k), sizes(k))
        levels(k)%rhs = wrap(c_loc(systems(k)%b), sizes(k), one)
        levels(k)%exact = wrap(c_loc(systems(k)%exact), sizes(k), one)
        levels(k)%h = 1/real(sizes(k), c_double)
    end do

    call require(singver_verify(handle, levels, size(levels, kind=c_size_t), singver_options(), error))
    call c_f_pointer(handle, verdict)
    call show(verdict)
    outcome = verdict%outcome

    call singver_verdict_free(handle)
    do k = 1, size(levels)
        call singver_matrix_free(levels(k)%matrix)
        call singver_matrix_free(levels(k)%rhs)
        call singver_matrix_free(levels(k)%exact)
    end do
    stop outcome, quiet=.true.

contains

    subroutine assemble(n, made)
        integer(c_size_t), intent(in) :: n
        type(linear_system), intent(out) :: made
        real(c_double) :: h, x(n)
        integer(c_size_t) :: i

        h = 1/real(n, c_double)
        x = [((real(i, c_double) - 0.5d0)*h, i=1, n)]
        made%a = h*(2 - (spread(x, 2, n) - spread(x, 1, n))**2)
        made%b = 7d0/15 + x/2 - x**2/3
        made%exact = x**2
    end subroutine

    type(c_ptr) function wrap(entries, rows, columns) result(matrix)
        type(c_ptr), intent(in) :: entries
        integer(c_size_t), intent(in) :: rows, columns

        call require(singver_matrix_wrap(matrix, entries, SINGVER_DOUBLE, SINGVER_COLUMN_MAJOR, &
                                         rows, columns, 0_c_size_t, error))
    end function

    subroutine require(status)
        integer(c_int), intent(in) :: status

        if (status == SINGVER_OK) return
        write (error_unit, '(2a)') 'verify: ', singver_message(error)
        stop 2, quiet=.true.
    end subroutine

    subroutine show(judged)
        type(singver_verdict), intent(in) :: judged
        type(singver_measures), pointer :: measured(:)
        type(singver_suspect), pointer :: suspects(:)
        type(c_ptr), pointer :: reasons(:)
        integer(c_size_t) :: i

        call c_f_pointer(judged%levels, measured, [judged%level_count])
        do i = 1, judged%level_count
            print '(a,i3,a,i0,2(a,es9.3))', 'n = ', measured(i)%n, ': rank ', measured(i)%rank, &
                ', truncation ', measured(i)%value(SINGVER_TRUNCATION), &
                ', discretization ', measured(i)%value(SINGVER_DISCRETIZATION)
        end do
        associate (finest => measured(judged%level_count))
            call c_f_pointer(finest%suspects, suspects, [finest%suspect_count])
            do i = 1, finest%suspect_count
                print '(2(a,i0))', 'suspect: row ', suspects(i)%row, ', column ', suspects(i)%column
            end do
        end associate
        print '(2a)', 'verdict: ', singver_string(singver_outcome_name(judged%outcome))
        call c_f_pointer(judged%reasons, reasons, [judged%reason_count])
        do i = 1, judged%reason_count
            print '(2x,a)', singver_string(reasons(i))
        end do
    end subroutine

end program
